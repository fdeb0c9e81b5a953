package org.aprstelemetry.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedStartHintsTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            Windows 11, amd64, 10.0, C:\\Users\\Anna\\data, Visual C++ runtime
            Windows 11, amd64, 10.0, C:\\Users\\Jörg\\data, path that is not ASCII
            Mac OS X, aarch64, 12.7.6, /Users/anna/data, needs macOS 13
            """)
    void knownCauseIsNamed(String name, String architecture, String version, String folder, String cause) {
        assertThat(new EmbeddedStartHints(name, architecture, version, false).forFolder(folder))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"Linux, aarch64, 6.1.0", "Mac OS X, aarch64, 15.1", "Mac OS X, x86_64, 12.7"})
    void otherSystemsGetNoGuess(String name, String architecture, String version) {
        assertThat(new EmbeddedStartHints(name, architecture, version, false).forFolder("/home/jörg/data"))
                .isEmpty();
    }
}
