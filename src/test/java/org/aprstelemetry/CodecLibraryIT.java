package org.aprstelemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.aprstelemetry.support.Jdk;
import org.aprstelemetry.support.PackagedService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar of the codec alone. */
class CodecLibraryIT {
    private static final Path JAR = Path.of("target/aprs-telemetry-codec.jar").toAbsolutePath();
    private static final Path EXAMPLE = Path.of("examples/ReadTelemetry.java").toAbsolutePath();
    private static final String FOLDER = "org/aprstelemetry/codec/";

    @Test
    void exampleOfTheDocsCompilesAndRunsWithNothingElse(@TempDir Path folder) throws Exception {
        Jdk jdk = new Jdk(folder);
        jdk.run("javac", "-Xlint:all", "-Werror", "-cp", JAR.toString(), "-d", ".", EXAMPLE.toString());
        List<String> output = jdk.run("java", "-cp", JAR + File.pathSeparator + ".", "ReadTelemetry")
                .lines()
                .toList();

        assertThat(output).containsExactly("N0CALL at 45.5 north", "7544 [1472, 1564]", "voltageV 4.1");
        assertThat(Files.readString(Path.of("docs/library.md")))
                .contains(Files.readString(EXAMPLE), String.join("\n", output));
    }

    @Test
    void isANamedModuleOfOnePackage() {
        assertThat(ModuleFinder.of(JAR).find("org.aprstelemetry.codec"))
                .hasValueSatisfying(module ->
                        assertThat(module.descriptor().packages()).containsExactly("org.aprstelemetry.codec"));
    }

    @Test
    void hasSourcesAndJavadocAndStaysInTheService() throws IOException {
        assertThat(entries(JAR.resolveSibling("aprs-telemetry-codec-sources.jar")))
                .contains(FOLDER + "Packet.java")
                .noneMatch(name -> name.contains("ingest"));
        assertThat(entries(JAR.resolveSibling("aprs-telemetry-codec-javadoc.jar")))
                .contains(FOLDER + "Packet.html")
                .noneMatch(name -> name.contains("ingest"));
        assertThat(entries(PackagedService.JAR)).contains("BOOT-INF/classes/" + FOLDER + "Packet.class");
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
