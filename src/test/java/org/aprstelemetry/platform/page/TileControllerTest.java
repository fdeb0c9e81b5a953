package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileControllerTest {

    @Test
    void missingTileIsAPartOfACoarserOne(@TempDir Path tiles) throws IOException {
        BufferedImage coarse = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = coarse.createGraphics();
        pen.setColor(Color.RED);
        pen.fillRect(192, 64, 64, 64);
        ImageIO.write(
                coarse,
                "png",
                Files.createDirectories(tiles.resolve("3/4")).resolve("2.png").toFile());
        TileController controller = new TileController(new MapProperties("", tiles.toString(), "", ""));

        assertThat(ImageIO.read(controller.tile(5, 19, 9).getBody().getInputStream())
                        .getRGB(128, 128))
                .isEqualTo(Color.RED.getRGB());
        assertThat(ImageIO.read(controller.tile(5, 17, 11).getBody().getInputStream())
                        .getRGB(128, 128))
                .isEqualTo(Color.BLACK.getRGB());
        assertThat(controller.tile(5, 20, 9).getStatusCode().value()).isEqualTo(404);
    }

    @Test
    void servesItsTilesAndNothingElse(@TempDir Path home) throws IOException {
        Path column = Files.createDirectories(home.resolve("tiles/3/4"));
        Files.writeString(column.resolve("2.png"), "tile");
        Files.writeString(column.resolve("notes.txt"), "private");
        Files.createSymbolicLink(column.resolve("3.png"), Files.writeString(home.resolve("1.png"), "private"));

        try (TestService service = TestService.beside("--aprs.map.tile-dir=" + home.resolve("tiles"))) {
            Api api = service.api().anonymous();

            assertThat(api.get("/map").ok().get("tileUrl").asString()).isEqualTo("/tiles/{z}/{x}/{y}.png");
            assertThat(api.get("//tiles/3/4/2.png").body()).isEqualTo("tile");
            assertThat(List.of("3/4/9.png", "3/4/3.png", "3/4/notes.txt", "3/%2E%2E%2F%2E%2E/1.png", "../../1.png"))
                    .allSatisfy(path ->
                            assertThat(api.get("//tiles/" + path).status()).isIn(400, 404));
        }
    }

    @Test
    void missingFolderIsNamed(@TempDir Path home) {
        assertThatThrownBy(() -> new TileController(
                        new MapProperties("", home.resolve("none").toString(), "", "")))
                .hasMessageContaining("aprs.map.tile-dir");
    }
}
