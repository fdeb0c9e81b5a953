package org.aprstelemetry.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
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
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The folder that holds the embedded database and the secrets that the service makes for itself. */
@Component
public final class DataDirectory {

    private final Path root;
    private final boolean holdsDatabase;

    DataDirectory(ServiceProperties settings, DataSourceProperties server) {
        this.root = Path.of(settings.dataDir()).toAbsolutePath().normalize();
        this.holdsDatabase = !StringUtils.hasText(server.getUrl());
        if (holdsDatabase) {
            RootUserCheck.checkCanUse(this.root);
        }
    }

    /** Makes a file, or a folder's names, last through a power cut, where the system allows that. */
    public static void flush(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows opens no folder, and flushes only what is open for writing.
        }
    }

    public boolean holdsDatabase() {
        return holdsDatabase;
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** A folder that only its owner can enter, made if it is not there. */
    public Path privateFolder(String name) {
        try {
            Path folder = Files.createDirectories(resolve(name));
            keepToOwner(folder, "rwx------");
            return folder;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The secret in this file. The first call makes it, readable by its owner alone. */
    public String secret(String name) {
        Path file = resolve(name);
        Path folder = requireNonNull(file.getParent());
        try {
            if (Files.notExists(file) || Files.size(file) == 0) {
                byte[] random = new byte[24];
                new SecureRandom().nextBytes(random);
                // The move leaves no half-written secret behind.
                Path draft = Files.createTempFile(Files.createDirectories(folder), "secret", null);
                keepToOwner(draft, "rw-------");
                String line = HexFormat.of().formatHex(random) + "\n";
                Files.writeString(draft, line, StandardOpenOption.SYNC, StandardOpenOption.WRITE);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                flush(folder);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static void keepToOwner(Path path, String permissions) throws IOException {
        AclFileAttributeView windows = Files.getFileAttributeView(path, AclFileAttributeView.class);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        } else if (windows != null) {
            // Not the file's owner: for an administrator that is a group, whose rights PostgreSQL gives up.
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
