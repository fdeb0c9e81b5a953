package org.aprstelemetry.platform;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The folder that holds the embedded database and the secrets that the service generates. */
@Component
public final class DataDirectory {

    private final Path root;
    private final boolean holdsDatabase;

    DataDirectory(ServiceProperties settings, DataSourceProperties server) {
        this.root = absolute(settings.dataDir());
        this.holdsDatabase = !StringUtils.hasText(server.getUrl());
        if (holdsDatabase) {
            RootUserCheck.checkCanUse(this.root);
        }
    }

    /** Syncs a file or directory to disk (fsync) so that it survives a power cut, where the OS supports that. */
    public static void flush(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot open a directory, and syncs only files that are open for writing.
        }
    }

    public boolean holdsDatabase() {
        return holdsDatabase;
    }

    /** A folder on the directory's disk. With another database and a given token, the directory itself is never made. */
    public File disk() {
        return Stream.iterate(root, Objects::nonNull, Path::getParent)
                .filter(folder -> holdsDatabase || Files.exists(folder))
                .findFirst()
                .orElse(root)
                .toFile();
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Returns a subfolder that only its owner can access, and creates it if it is missing. */
    public Path privateFolder(String name) {
        try {
            Path folder = Files.createDirectories(resolve(name));
            restrictToOwner(folder, "rwx------");
            return folder;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Reads the secret in the named file. The first call generates the file, readable only by its owner. */
    public String secret(String name) {
        Path file = resolve(name);
        Path folder = requireNonNull(file.getParent());
        try {
            if (Files.notExists(file) || Files.size(file) == 0) {
                byte[] random = new byte[24];
                new SecureRandom().nextBytes(random);
                // Writing a temporary file and moving it means that a crash cannot leave a half-written secret.
                Path temp = Files.createTempFile(Files.createDirectories(folder), "secret", null);
                restrictToOwner(temp, "rw-------");
                String line = HexFormat.of().formatHex(random) + "\n";
                Files.writeString(temp, line, StandardOpenOption.SYNC, StandardOpenOption.WRITE);
                Files.move(temp, file, StandardCopyOption.ATOMIC_MOVE);
                flush(folder);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static Path absolute(String folder) {
        try {
            return Path.of(folder).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new StartupException(
                    "The data directory " + folder + " cannot be used: " + e.getReason(),
                    "Set --aprs.data-dir to a path in ASCII, or start in a UTF-8 locale, as with LC_ALL=C.UTF-8.",
                    e);
        }
    }

    private static void restrictToOwner(Path path, String permissions) throws IOException {
        AclFileAttributeView windows = Files.getFileAttributeView(path, AclFileAttributeView.class);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        } else if (windows != null) {
            // Grant the user, not the owner: an administrator's files belong to a group whose rights PostgreSQL drops.
            windows.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(path.getFileSystem()
                            .getUserPrincipalLookupService()
                            .lookupPrincipalByName(System.getProperty("user.name")))
                    .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                    .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    .build()));
        }
    }

    private StartupException unusable(IOException cause) {
        return new StartupException(
                "The data directory " + root + " cannot be used: " + cause,
                "Set --aprs.data-dir to a folder that this user can write to.",
                cause);
    }
}
