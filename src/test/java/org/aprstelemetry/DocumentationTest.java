package org.aprstelemetry;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The docs' lists stay complete, and what they point to exists. */
class DocumentationTest {
    @Test
    void everyErrorAndWarningCodeIsListed() throws IOException {
        assertThat(find("(?m)^\\| `([a-z-]+)` \\|", read("docs/errors.md")))
                .isEqualTo(find(
                        "(?:new Notice|refused|[ =](?:error|warning|advice))\\(\\s*\"([a-z-]+)\"",
                        read("src/main/java")));
    }

    @Test
    void everyTestInTheSpecificationMapExists() throws IOException {
        Set<String> named = find("`([a-z]+[A-Z]\\w+)`", read("docs/specification.md"));
        assertThat(find("void (\\w+)\\(", read("src/test/java"))).containsAll(named);
        assertThat(named)
                .containsAll(
                        find("void (\\w+)\\(", read("src/test/java/org/aprstelemetry/codec/SpecificationTest.java")));
    }

    @Test
    void everySettingThatAMessageNamesIsListed() throws IOException {
        assertThat(read("docs/operations.md") + read("docs/feeds.md"))
                .contains(find("\\b(aprs\\.(?:limits\\.|is\\.|map\\.)[a-z-]+)", read("src/main/java")));
    }

    @Test
    void leafletExampleIsTheOneThatIsTested() throws IOException {
        assertThat(read("docs/map.md")).contains(read("examples/map.js"));
    }

    private static Set<String> find(String pattern, String text) {
        Set<String> found = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(toCollection(TreeSet::new));
        assertThat(found).isNotEmpty();
        return found;
    }

    /** A file, or all the files under a folder. */
    private static String read(String path) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of(path))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
