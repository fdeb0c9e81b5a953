package org.aprstelemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Jdk;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as an operator meets it. */
class StartupIT {
    @TempDir
    Path home;

    @Test
    void firstStartMakesAPrivateDurableDatabaseThatOutlivesARestart() throws Exception {
        Sender station = new Sender("N0CALL");
        Files.write(
                home.resolve("flight.log"),
                List.of(station.sample(0, 21, 1), station.sample(120, 23, 3), station.packet("!bad")));
        Path tokenFile = home.resolve("data/api-token");
        String token;
        try (PackagedService service = PackagedService.start(home, "--aprs.api-token=", "--aprs.import=flight.log")) {
            token = Files.readString(tokenFile).strip();
            assertThat(service.output())
                    .contains(
                            "http://127.0.0.1:" + service.api().port(),
                            "swagger-ui.html",
                            "data/postgres",
                            "data/api-token",
                            "Imported flight.log: 2 packets, 2 samples, 0 duplicates, 1 rejected",
                            "line 3")
                    .doesNotContain(token);
            assertThat(service.output().lines()).hasSizeLessThan(10).contains("Starting aprs-telemetry");
            if (!OS.WINDOWS.isCurrentOs()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(tokenFile)))
                        .isEqualTo("rw-------");
            }
            assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses")
                            .map(name -> service.database().jdbc().queryForObject("SHOW " + name, String.class)))
                    .containsExactly("on", "on", "127.0.0.1");
            assertThatThrownBy(
                            () -> DriverManager.getConnection(service.database().url(), "postgres", "wrong"))
                    .hasMessageContaining("password");

            try (PackagedService second = PackagedService.launch(home)) {
                assertThat(second.failure())
                        .contains("already in use by another service")
                        .doesNotContain("\tat ");
            }
            assertThat(service.api().sequences("N0CALL")).containsExactly(21, 23);
        }
        assertThat(home.resolve("data/postgres/18/postmaster.pid")).doesNotExist();
        try (PackagedService service = PackagedService.start(home, "--aprs.api-token=")) {
            service.api().with("Authorization", "Bearer " + token).store(station.sample(130, 22, 2));
            assertThat(service.api().sequences("N0CALL")).containsExactly(21, 22, 23);
        }
    }

    @Test
    void versionAndHelpStartNothing() throws Exception {
        String jar = PackagedService.JAR.toAbsolutePath().toString();

        assertThat(new Jdk(home).run("java", "-jar", jar, "--version")).matches("aprs-telemetry \\d+\\.\\d+\\.\\d+\\R");
        assertThat(new Jdk(home).run("java", "-jar", jar, "--server.port=1", "--help"))
                .startsWith("Usage")
                .contains("--aprs.data-dir");
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void portInUseGetsOneMessage() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                PackagedService service = PackagedService.launch(home, "--server.port=" + taken.getLocalPort())) {
            assertThat(service.failure())
                    .containsOnlyOnce("Port " + taken.getLocalPort() + " was already in use")
                    .doesNotContain("\tat ");
        }
        assertThat(home.resolve("data/postgres/18/postmaster.pid")).doesNotExist();
    }

    @Test
    void unreachableDatabaseGetsOneMessage() throws Exception {
        try (PackagedService service = PackagedService.launch(
                home,
                "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + PackagedService.freePort()
                        + "/aprs?password=secret")) {
            assertThat(service.failure()).containsOnlyOnce("cannot be reached").doesNotContain("\tat ", "secret");
        }
    }

    @Test
    void importIsGivenItsDateInAZoneThatTheServerDoesNotKnow() throws Exception {
        Files.write(home.resolve("console.log"), List.of("[0 10:00:00] N0CALL>APZ001:T#1,1"));
        try (PackagedService service = PackagedService.start(
                home, "-Duser.timezone=SystemV/PST8PDT", "--aprs.import=console.log", "--aprs.date=2025-03-01")) {
            assertThat(Api.each(service.api().samples("N0CALL"), "/time")).containsExactly(Sender.time(0));
        }
    }

    @Test
    void rootInAPrivateHomeIsNamedAsTheCause() throws Exception {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can try this");
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        Files.setAttribute(home, "unix:uid", 65_534);
        try (PackagedService service = PackagedService.launch(home)) {
            assertThat(service.failure()).containsOnlyOnce("runs as root").doesNotContain("\tat ");
            assertThat(home.resolve("data")).doesNotExist();
        }
    }

    @Test
    void missingImportFileGetsOneMessage() throws Exception {
        try (PackagedService service = PackagedService.launch(home, "--aprs.import=missing.log")) {
            assertThat(service.failure()).containsOnlyOnce("no readable file").doesNotContain("\tat ");
        }
    }
}
