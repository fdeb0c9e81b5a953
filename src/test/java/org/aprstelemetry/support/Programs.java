package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Other programs, which some tests and benchmarks use when they are installed. */
public final class Programs {
    private Programs() {}

    /** Skips the calling tests where the program is missing, and says so, since Maven only counts them. */
    public static Path require(String tests, String... names) {
        Optional<Path> found = find(names);
        if (found.isEmpty()) {
            System.err.println("Skipping " + tests + ", since " + names[0] + " is not on the PATH");
        }
        assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }

    /** The output of a command that must succeed. */
    public static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    public static Optional<Path> find(String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        folders().flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Debian puts servers where a user's PATH does not look. */
    private static Stream<String> folders() {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"));
    }
}
