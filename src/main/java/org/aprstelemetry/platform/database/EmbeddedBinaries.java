package org.aprstelemetry.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.platform.DataDirectory;
import org.springframework.util.FileSystemUtils;

/**
 * The unpacked binaries of the embedded server. The library trusts them once it has unpacked them, although a killed
 * start or a power cut may have left some empty. They hold no data, so doubtful ones are unpacked again.
 */
final class EmbeddedBinaries {
    private final Path folder;
    private final Path marker;

    EmbeddedBinaries(Path home) {
        this.folder = home.resolve("binaries");
        this.marker = home.resolve("binaries.seal");
    }

    Path folder() {
        return folder;
    }

    /** Deletes the binaries unless their count and total size are the same as when a server last ran from them. */
    void deleteIfUnverified() throws IOException {
        if (!isVerified()) {
            // An initdb process from a killed service may still be running from this folder.
            ProcessHandle.allProcesses()
                    .filter(process -> process.info()
                            .command()
                            .filter(command -> command.startsWith(folder + File.separator))
                            .isPresent())
                    .forEach(ProcessHandle::destroyForcibly);
            Files.deleteIfExists(marker);
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** Records the count and total size of the binaries. Call this after a server has started from them. */
    void markVerified() throws IOException {
        if (!isVerified()) {
            files().forEach(DataDirectory::flush);
            Files.writeString(marker, summary());
        }
    }

    private boolean isVerified() throws IOException {
        return Files.exists(marker)
                && Files.exists(folder)
                && Files.readString(marker, ISO_8859_1).equals(summary());
    }

    private String summary() throws IOException {
        List<Path> files = files();
        return files.size() + " files of "
                + files.stream().mapToLong(file -> file.toFile().length()).sum() + " bytes\n";
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
    }
}
