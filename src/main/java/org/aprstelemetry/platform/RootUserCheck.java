package org.aprstelemetry.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.stream.Stream;

/** PostgreSQL does not run as root, so the library takes root's rights from it, and some folders are then closed to it. */
public final class RootUserCheck {
    public static final String REMEDY =
            "Run the service as an ordinary user, without sudo, or set --aprs.data-dir to a folder such as /var/lib/aprs.";

    private RootUserCheck() {}

    public static boolean isUs() {
        return System.getProperty("user.name").equals("root");
    }

    /** Refuses before anything is written, since files that root leaves behind would stop the ordinary user too. */
    static void checkCanUse(Path data) {
        if (!isUs()) {
            return;
        }
        Stream.iterate(data.resolve("postgres"), Objects::nonNull, Path::getParent)
                .filter(RootUserCheck::isClosed)
                .findFirst()
                .ifPresent(closed -> {
                    throw new StartupException(
                            "The service runs as root, but the embedded PostgreSQL runs without root's rights, and cannot enter "
                                    + closed + ".",
                            REMEDY,
                            null);
                });
    }

    private static boolean isClosed(Path folder) {
        try {
            PosixFileAttributes its = Files.readAttributes(folder, PosixFileAttributes.class);
            PosixFilePermission needed = its.owner().getName().equals("root")
                    ? PosixFilePermission.OWNER_EXECUTE
                    : its.group().getName().equals("root")
                            ? PosixFilePermission.GROUP_EXECUTE
                            : PosixFilePermission.OTHERS_EXECUTE;
            return its.isDirectory() && !its.permissions().contains(needed);
        } catch (IOException | UnsupportedOperationException notYetThere) {
            return false;
        }
    }
}
