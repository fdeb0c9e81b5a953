package org.aprstelemetry.platform.page;

import io.swagger.v3.oas.annotations.Hidden;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.aprstelemetry.platform.StartupException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves offline map tiles from {@code aprs.map.tile-dir}, and no other files from that folder. */
@Hidden
@RestController
final class TileController {

    static final String URL = "/tiles/{z}/{x}/{y}.png";

    /** So many zoom levels further in, one pixel of the coarser tile fills a whole tile. */
    private static final int MAX_LEVELS = 8;

    private final @Nullable Path folder;

    TileController(MapProperties map) throws IOException {
        String setting = map.tileDir();
        if (!setting.isEmpty() && !Files.isDirectory(Path.of(setting))) {
            throw new StartupException(
                    "aprs.map.tile-dir is " + setting + ", which is no folder",
                    "Give the folder that holds {z}/{x}/{y}.png, or leave the setting out",
                    null);
        }
        this.folder = setting.isEmpty() ? null : Path.of(setting).toRealPath();
    }

    /** Where the folder has no tile, a part of a coarser one is enlarged. */
    @GetMapping("/tiles/{z:\\d{1,2}}/{x:\\d{1,9}}/{y:\\d{1,9}}.png")
    ResponseEntity<Resource> tile(@PathVariable int z, @PathVariable int x, @PathVariable int y) throws IOException {
        for (int levels = 0; levels <= Math.min(z, MAX_LEVELS); levels++) {
            Path file = find(z - levels, x >> levels, y >> levels);
            Resource tile =
                    file == null ? null : levels == 0 ? new FileSystemResource(file) : enlarged(file, levels, x, y);
            if (tile != null) {
                return ResponseEntity.ok()
                        .contentType(MediaType.IMAGE_PNG)
                        .cacheControl(CacheControl.maxAge(Duration.ofDays(1)))
                        .body(tile);
            }
        }
        return ResponseEntity.notFound().build();
    }

    private @Nullable Path find(int z, int x, int y) throws IOException {
        if (folder == null) {
            return null;
        }
        Path tile = folder.resolve(z + "/" + x + "/" + y + ".png");
        // A symbolic link in the folder could point outside it.
        return Files.isRegularFile(tile) && tile.toRealPath().startsWith(folder) ? tile : null;
    }

    /** The part of a tile that lies at x and y, so many zoom levels further in. It is null if the file is no picture. */
    private static @Nullable Resource enlarged(Path file, int levels, int x, int y) throws IOException {
        BufferedImage coarse;
        try {
            coarse = ImageIO.read(file.toFile());
        } catch (IIOException damaged) {
            return null;
        }
        if (coarse == null) {
            return null;
        }
        int factor = 1 << levels;
        BufferedImage part = new BufferedImage(coarse.getWidth(), coarse.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = part.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.translate(-(x % factor) * part.getWidth(), -(y % factor) * part.getHeight());
        pen.scale(factor, factor);
        pen.drawImage(coarse, 0, 0, null);
        pen.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(part, "png", out);
        }
        return new ByteArrayResource(png.toByteArray());
    }
}
