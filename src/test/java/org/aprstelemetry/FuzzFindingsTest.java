package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.aprstelemetry.codec.CodecFuzzer;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.ingest.logfile.LogFuzzer;
import org.aprstelemetry.translation.check.CheckFuzzer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which Jazzer once found a fault, with bytes that are not text as escapes. */
class FuzzFindingsTest {
    @ParameterizedTest
    @ValueSource(strings = "OB>QQQQQ:)<0x00>!/!M!!!!!t7!wO!<0xdd>O")
    void codec(String packet) {
        CodecFuzzer.fuzzerTestOneInput(RawText.unescape(packet.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = "%PDF-3 Real#")
    void log(String file) throws IOException {
        LogFuzzer.fuzzerTestOneInput(RawText.unescape(file.getBytes(UTF_8)));
        CheckFuzzer.fuzzerTestOneInput(RawText.unescape(file.getBytes(UTF_8)));
    }
}
