package org.aprstelemetry.platform.database;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.aprstelemetry.platform.RootUserCheck;

/**
 * What is known to keep the embedded PostgreSQL from starting on a system. Its programs die there without a useful word.
 *
 * @param name with {@code architecture} and {@code version}, the operating system as Java names it
 */
record EmbeddedStartHints(String name, String architecture, String version, boolean isRoot) {

    private static final int OLDEST_MACOS_ON_ARM = 13;

    static List<String> forThisSystem(Path folder) {
        return new EmbeddedStartHints(
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("os.version"),
                        RootUserCheck.isRunningAsRoot())
                .forFolder(folder.toString());
    }

    List<String> forFolder(String folder) {
        List<String> hints = new ArrayList<>();
        if (name.startsWith("Windows")) {
            hints.add(
                    US_ASCII.newEncoder().canEncode(folder)
                            ? "PostgreSQL needs a current Microsoft Visual C++ runtime (vc_redist.x64.exe), which may be missing or too old."
                            : "On Windows, PostgreSQL cannot be set up under a path that is not ASCII, as " + folder
                                    + " is. Set --aprs.data-dir to a folder such as C:\\aprs.");
        }
        if (name.startsWith("Mac")
                && architecture.equals("aarch64")
                && NumberUtils.toInt(StringUtils.substringBefore(version, '.')) < OLDEST_MACOS_ON_ARM) {
            hints.add("On Apple Silicon, PostgreSQL needs macOS " + OLDEST_MACOS_ON_ARM + " or later, and this is "
                    + version + ".");
        }
        if (isRoot) {
            hints.add("PostgreSQL does not run as root, which may be the cause. " + RootUserCheck.REMEDY);
        }
        return hints;
    }
}
