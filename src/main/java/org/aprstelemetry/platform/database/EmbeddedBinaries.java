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
 * The unpacked programs of the embedded server. The library takes them for whole once it has been through them, though
 * a killed start or a power cut may have left some empty. They hold no data, so when in doubt they are unpacked again.
 */
final class EmbeddedBinaries {
    private final Path folder;
    private final Path seal;

    EmbeddedBinaries(Path home) {
        this.folder = home.resolve("binaries");
        this.seal = home.resolve("binaries.seal");
    }

    Path folder() {
        return folder;
    }

    /** Deletes them unless they are as they were when a server last ran from them. */
    void discardIfInDoubt() throws IOException {
        if (!isSealed()) {
            // An initdb may have outlived the service that started it.
            ProcessHandle.allProcesses()
                    .filter(process -> process.info()
                            .command()
                            .filter(command -> command.startsWith(folder + File.separator))
                            .isPresent())
                    .forEach(ProcessHandle::destroyForcibly);
            Files.deleteIfExists(seal);
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** To be called once a server has started. */
    void seal() throws IOException {
        if (!isSealed()) {
            files().forEach(DataDirectory::flush);
            Files.writeString(seal, summary());
        }
    }

    private boolean isSealed() throws IOException {
        return Files.exists(seal)
                && Files.exists(folder)
                && Files.readString(seal, ISO_8859_1).equals(summary());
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
