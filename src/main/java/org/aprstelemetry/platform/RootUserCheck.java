package org.aprstelemetry.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.stream.Stream;

/** Under root, the embedded PostgreSQL runs without root's privileges, so it cannot enter some folders. */
public final class RootUserCheck {
    public static final String REMEDY =
            "Run the service as an ordinary user, without sudo, or set --aprs.data-dir to a folder such as /var/lib/aprs.";

    private RootUserCheck() {}

    public static boolean isRunningAsRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Fails before anything is written, because files owned by root would also block a later run as another user. */
    static void checkCanUse(Path data) {
        if (!isRunningAsRoot()) {
            return;
        }
        Stream.iterate(data.resolve("postgres"), Objects::nonNull, Path::getParent)
                .filter(RootUserCheck::isInaccessible)
                .findFirst()
                .ifPresent(closed -> {
                    throw new StartupException(
                            "The service runs as root, but the embedded PostgreSQL runs without root's rights, and cannot enter "
                                    + closed + ".",
                            REMEDY,
                            null);
                });
    }

    private static boolean isInaccessible(Path folder) {
        try {
            PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
            PosixFilePermission needed = attributes.owner().getName().equals("root")
                    ? PosixFilePermission.OWNER_EXECUTE
                    : attributes.group().getName().equals("root")
                            ? PosixFilePermission.GROUP_EXECUTE
                            : PosixFilePermission.OTHERS_EXECUTE;
            return attributes.isDirectory() && !attributes.permissions().contains(needed);
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
