package org.aprstelemetry.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The folder that holds the embedded database and the secrets that the service makes for itself. */
@Component
public final class DataDirectory {

    private final Path root;

    DataDirectory(@Value("${aprs.data-dir}") String root) {
        this.root = Path.of(root).toAbsolutePath().normalize();
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** A folder that only its owner can enter, made if it is not there. */
    public Path privateFolder(String name) {
        try {
            Path folder = Files.createDirectories(resolve(name));
            if (isPosix()) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            return folder;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The secret in this file. The first call makes it, readable by its owner alone. */
    public String secret(String name) {
        Path file = resolve(name);
        try {
            if (Files.notExists(file) || Files.size(file) == 0) {
                byte[] random = new byte[24];
                new SecureRandom().nextBytes(random);
                // A temporary file is private from the start, and the move leaves no half-written secret behind.
                Path draft =
                        Files.createTempFile(Files.createDirectories(requireNonNull(file.getParent())), "secret", null);
                Files.writeString(
                        draft,
                        HexFormat.of().formatHex(random) + "\n",
                        StandardOpenOption.SYNC,
                        StandardOpenOption.WRITE);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private boolean isPosix() {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private StartupException unusable(IOException cause) {
        return new StartupException(
                "The data directory " + root + " cannot be used: " + cause,
                "Set --aprs.data-dir to a folder that this user can write to.",
                cause);
    }
}
