package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.aprstelemetry.codec.CodecFuzzer;
import org.aprstelemetry.codec.RawText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which Jazzer once found a fault, with bytes that are not text as escapes. */
class FuzzFindingsTest {
    @ParameterizedTest
    @ValueSource(strings = "OB>QQQQQ:)<0x00>!/!M!!!!!t7!wO!<0xdd>O")
    void codec(String packet) {
        CodecFuzzer.fuzzerTestOneInput(RawText.unescape(packet.getBytes(UTF_8)));
    }
}
