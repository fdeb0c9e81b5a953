package org.aprstelemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Jdk;
import org.aprstelemetry.support.PackagedService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** People make their clients from the OpenAPI document. */
class GeneratedClientIT {
    private static final String GENERATOR = Path.of("target/dependency/openapi-generator-cli.jar")
            .toAbsolutePath()
            .toString();

    @TempDir
    Path home;

    @Test
    void javaClientCompilesDecodesEncodesStoresAndReads() throws Exception {
        Jdk jdk = new Jdk(home);
        try (PackagedService service = PackagedService.start(home)) {
            Files.writeString(
                    home.resolve("openapi.json"),
                    service.api().get("//v3/api-docs").body());
            jdk.run(
                    "java",
                    "-jar",
                    GENERATOR,
                    "generate",
                    "-i",
                    "openapi.json",
                    "-g",
                    "java",
                    "--library",
                    "native",
                    "-o",
                    "client",
                    "--additional-properties=openApiNullable=false,useJakartaEe=true");
            Path sources = home.resolve("client/src/main/java");
            Files.copy(Path.of("src/test/resources/client/Trial.java"), sources.resolve("Trial.java"));
            try (Stream<Path> files = Files.walk(sources)) {
                Files.write(
                        home.resolve("sources"),
                        files.filter(file -> file.toString().endsWith(".java"))
                                .map(file -> home.relativize(file).toString().replace('\\', '/'))
                                .toList());
            }
            // The generator brings along the Jackson and the HTTP library that its clients use.
            String classes = String.join(
                    File.pathSeparator,
                    "classes",
                    GENERATOR,
                    Path.of(jakarta.annotation.Generated.class
                                    .getProtectionDomain()
                                    .getCodeSource()
                                    .getLocation()
                                    .toURI())
                            .toString());
            jdk.run("javac", "-proc:none", "-encoding", "UTF-8", "-d", "classes", "-cp", classes, "@sources");

            assertThat(jdk.run(
                                    "java",
                                    "-cp",
                                    classes,
                                    "Trial",
                                    service.api().url("//").replaceFirst("/$", ""),
                                    Api.TOKEN)
                            .lines())
                    .containsExactly(
                            "decoded [1472, 1564]",
                            "encoded |!$M8|",
                            "stored 2",
                            "read [4.027, 4.025] at 2025-03-01T10:00Z",
                            "track 2",
                            "refused 404");
        }
    }
}
