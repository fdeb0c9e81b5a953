package org.aprstelemetry;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Programs;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package, unpacked into a folder of its own, and its launcher. */
class DebianPackageIT {

    private static final String MAKES_ARCHIVE = "The next stop will take longer";

    @TempDir
    Path home;

    private Path deb;
    private Path launcher;

    @BeforeEach
    void unpack() throws Exception {
        Programs.require("the tests of the Debian package", "dpkg-deb");
        try (Stream<Path> built = Files.list(Path.of("target"))) {
            deb = built.filter(file -> file.toString().endsWith(".deb"))
                    .max(comparing(file -> file.toFile().lastModified()))
                    .orElseThrow()
                    .toAbsolutePath();
        }
        Programs.run(home, List.of("dpkg-deb", "--extract", deb.toString(), "un packed"));
        launcher = Files.createSymbolicLink(home.resolve("link"), home.resolve("un packed/usr/bin/aprs-telemetry"));
    }

    @Test
    void lintianFindsNoErrorOrWarning() throws Exception {
        Path lintian = Programs.require("the check of the Debian package", "lintian");

        assertThat(Programs.run(home, List.of(lintian.toString(), "--fail-on", "error,warning", deb.toString())))
                .doesNotContain("E: ", "W: ");
    }

    @Test
    void unitIsValid() throws Exception {
        Path analyze = Programs.require("the check of the systemd unit", "systemd-analyze");
        String unit = Files.readString(home.resolve("un packed/lib/systemd/system/aprs-telemetry.service"));
        Path copy = Files.writeString(
                home.resolve("aprs-telemetry.service"), unit.replace("/usr/bin/aprs-telemetry", launcher.toString()));

        assertThat(Programs.run(home, List.of(analyze.toString(), "verify", "--man=no", copy.toString())))
                .doesNotContain("aprs-telemetry.service");
    }

    @Test
    void archiveIsMadeByAGoodRunUsedByTheNextAndDroppedAfterAnUpgrade() throws Exception {
        assertThat(Programs.run(home, List.of(launcher.toString(), "--version")))
                .matches("aprs-telemetry \\S+\\R");
        try (PackagedService failing = PackagedService.launch(launcher, home, "--aprs.heartbeat=often")) {
            assertThat(failing.failure()).contains(MAKES_ARCHIVE, "aprs.heartbeat");
        }
        try (PackagedService first = PackagedService.start(launcher, home)) {
            assertThat(first.output()).as("a failed start leaves no archive").contains(MAKES_ARCHIVE);
            first.api().store(new Sender("N0CALL").steady(3));
        }
        try (PackagedService second = PackagedService.start(launcher, home)) {
            assertThat(second.output()).startsWith("Starting aprs-telemetry");
            assertThat(Files.readString(Path.of("/proc/" + second.process().pid() + "/maps")))
                    .contains(home.resolve("cache").toString());
        }

        Files.setLastModifiedTime(
                home.resolve("un packed/usr/share/aprs-telemetry/aprs-telemetry.jar"), FileTime.fromMillis(0));
        try (PackagedService upgraded = PackagedService.launch(launcher, home, "--aprs.heartbeat=often")) {
            assertThat(upgraded.failure()).contains(MAKES_ARCHIVE);
            assertThat(home.resolve("cache")).isDirectoryNotContaining("glob:**.jsa");
        }
    }

    @Test
    void startsWithItsSettingsAndWithoutACache() throws Exception {
        Files.createFile(home.resolve("cache"));

        try (PackagedService service = PackagedService.start(
                launcher,
                home,
                "--spring.config.additional-location=un packed/etc/aprs-telemetry/",
                "--aprs.data-dir=elsewhere")) {
            assertThat(service.output()).contains("without class data sharing", "elsewhere");
        }
    }
}
