package org.aprstelemetry.platform.page;

import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.aprstelemetry.platform.StartupException;
import org.jspecify.annotations.Nullable;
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

    @GetMapping("/tiles/{z:\\d{1,2}}/{x:\\d{1,9}}/{y:\\d{1,9}}.png")
    ResponseEntity<Resource> tile(@PathVariable String z, @PathVariable String x, @PathVariable String y)
            throws IOException {
        Path tile = folder == null ? null : folder.resolve(Path.of(z, x, y + ".png"));
        // A symbolic link in the folder could point outside it.
        if (folder == null
                || tile == null
                || !Files.isRegularFile(tile)
                || !tile.toRealPath().startsWith(folder)) {
            return ResponseEntity.notFound().build();
        }
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_PNG)
                .cacheControl(CacheControl.maxAge(Duration.ofDays(1)))
                .body(new FileSystemResource(tile));
    }
}
