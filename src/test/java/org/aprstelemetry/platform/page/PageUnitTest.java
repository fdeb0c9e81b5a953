package org.aprstelemetry.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aprstelemetry.support.Programs;
import org.junit.jupiter.api.Test;

/** Runs the tests of the page's pure modules, so that one command runs all tests. */
class PageUnitTest {
    @Test
    void nodeTestsPass() throws IOException, InterruptedException {
        Path node = Programs.require("the page's unit tests", "node");
        try (Stream<Path> tests = Files.list(Path.of("src/test/js"))) {
            Process run = new ProcessBuilder(
                            Stream.concat(Stream.of(node.toString(), "--test"), tests.map(Path::toString))
                                    .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(run.getInputStream().readAllBytes(), UTF_8);

            assertThat(run.waitFor()).as(output).isZero();
            assertThat(output).containsPattern("pass [1-9]");
        }
    }
}
