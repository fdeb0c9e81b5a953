package org.aprstelemetry.codec;

import static org.aprstelemetry.codec.Packets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** APRS Base91 Comment Telemetry, clause by clause. docs/specification.md has the map. */
class SpecificationTest {
    @ParameterizedTest
    @EnumSource(names = {"UNCOMPRESSED", "COMPRESSED", "MIC_E"})
    void blockTravelsInEveryPositionFormat(Position.Format format) {
        Packet read = PacketDecoder.UNLIMITED.decode(
                PacketEncoder.position(FROM_N0CALL, at(format, false, null), "", base91(3, 4027)));
        assertThat(read.position().format()).isEqualTo(format);
        assertThat(read.telemetry()).isEqualTo(base91(3, 4027));
    }

    @ParameterizedTest
    @ValueSource(strings = {">ready|ss11|", ":N0CALL-1 :hello|ss11|", "<IGATE|ss11|"})
    void blockCountsOnlyInPositions(String information) {
        Packet read = decode(HEADER + information);
        assertThat(read.error()).isNull();
        assertThat(read.telemetry()).isNull();
    }

    @Test
    void blockIsWrittenAfterTheCommentAndBeforeDaoAndTypeCode() {
        assertThat(RawText.of(PacketEncoder.position(
                        FROM_N0CALL, at(Position.Format.MIC_E, true, "|3"), "up", base91(7544, 1472))))
                .endsWith("up|ss11|!w!!!|3");
    }

    @Test
    void textAfterTheBlockGetsAWarning() {
        Packet read = decode(POSITION + "up|ss11| SNR=4dB");
        assertThat(read.telemetry()).isEqualTo(base91(7544, 1472));
        assertThat(read.comment()).isEqualTo("up SNR=4dB");
        assertThat(warnings(read)).containsExactly("text-after-telemetry");
    }

    @ParameterizedTest
    @ValueSource(strings = {"|ss11", "ss11|", "at 8|9 pm|daily", "|ss~1|"})
    void blockNeedsBothBarsAndOnlyDigitsBetween(String comment) {
        Packet read = decode(POSITION + comment);
        assertThat(read.telemetry()).isNull();
        assertThat(read.comment()).isEqualTo(comment);
    }

    @Test
    void everyValueIsTwoBase91Digits() {
        for (int value = 0; value <= 8280; value++) {
            String pair = "" + (char) (33 + value / 91) + (char) (33 + value % 91);
            assertThat(TelemetryEncoder.block(base91(value, value))).isEqualTo("|" + pair + pair + "|");
            assertThat(decode("|" + pair + pair + "|").telemetry()).isEqualTo(base91(value, value));
        }
    }

    @Test
    void smallValuesAreNotScaledUp() {
        assertThat(TelemetryEncoder.block(base91(1, 255))).isEqualTo("|!\"#j|");
    }

    @Test
    void nothingAbove8280IsWritten() {
        assertThatThrownBy(() -> TelemetryEncoder.block(base91(8281, 0)))
                .hasMessage("telemetry.sequence is 8281; it must be a whole number from 0 to 8280");
        assertThatThrownBy(() -> TelemetryEncoder.block(base91(0, 0, 8281)))
                .hasMessageStartingWith("telemetry.raw[1] is 8281");
        assertThat(warnings(decode(POSITION + "|\"!!1122|"))).containsExactly("telemetry-odd-length");
    }

    @Test
    void blockHasAtLeastOneChannel() {
        assertThat(decode(POSITION + "|ss|").telemetry()).isNull();
        assertThat(warnings(decode(POSITION + "|ss|"))).containsExactly("telemetry-without-channel");
        assertThatThrownBy(() -> TelemetryEncoder.block(base91(1))).hasMessageContaining("one to five channels");
    }

    @Test
    void blockHasAtMostFiveChannelsAndTheBits() {
        assertThat(decode(POSITION + "|ss1122334455!!66|").telemetry()).isNull();
        assertThat(warnings(decode(POSITION + "|ss1122334455!!66|"))).containsExactly("telemetry-too-long");
        assertThatThrownBy(() -> TelemetryEncoder.block(base91(1, 1, 2, 3, 4, 5, 6)))
                .hasMessageContaining("one to five channels");
    }

    @Test
    void bitsComeLastWithB1Lowest() {
        assertThat(TelemetryEncoder.block(withBits(base91(0, 0, 0, 0, 0, 0), "00000001")))
                .isEqualTo("|!!!!!!!!!!!!\"F|");
        assertThatThrownBy(() -> TelemetryEncoder.block(withBits(base91(0, 0), "00000001")))
                .hasMessageStartingWith("telemetry.bits");
    }

    @Test
    void reservedBitsAreIgnored() {
        Packet read = decode("|!!!!!!!!!!!!#l|");
        assertThat(read.telemetry().bitsText()).isEqualTo("10000000");
        assertThat(warnings(read)).containsExactly("reserved-bits");
    }

    @Test
    void exampleBlocksReadAndWrite() {
        Map.of(
                        "|ss11|",
                        base91(7544, 1472),
                        "|ss112233|",
                        base91(7544, 1472, 1564, 1656),
                        "|ss1122334455!\"|",
                        withBits(base91(7544, 1472, 1564, 1656, 1748, 1840), "10000000"),
                        "|!!!!|",
                        base91(0, 0))
                .forEach((block, telemetry) -> {
                    assertThat(decode(block).telemetry()).isEqualTo(telemetry);
                    assertThat(TelemetryEncoder.block(telemetry)).isEqualTo(block);
                });
    }

    @Test
    void micEExampleGivesItsTelemetryWithOrWithoutALatitude() {
        String information = ":`pZ3l-B]/'\"6{}|!9'X$u|!wr8!|3";
        Packet asPrinted = decode("N0CALL>APRS,qAR,IGATE" + information);
        Packet whole = decode("N0CALL>S6QTUX" + information);
        assertThat(asPrinted.telemetry()).isEqualTo(whole.telemetry()).isEqualTo(base91(24, 601, 357));
        assertThat(warnings(asPrinted)).containsExactly("no-position");
        assertThat(whole.position())
                .extracting(Position::latitude, Position::altitudeM, Position::typeCode)
                .containsExactly(36.243148, 282.0, "|3");
    }

    @Test
    void compressedExample() {
        Packet read = decode("N0CALL>APRS,qAR,IGATE:!/0%3RTh<6>dS_http://aprs.fi/|\"p%T'.ag|");
        assertThat(read.telemetry()).isEqualTo(base91(170, 415, 559, 5894));
        assertThat(read.position())
                .extracting(Position::latitude, Position::longitude, Position::courseDeg)
                .containsExactly(60.234702, 24.882576, 268);
        assertThat(read.comment()).isEqualTo("http://aprs.fi/");
    }

    @Test
    void uncompressedExample() {
        Packet read = decode("N0CALL>APRS,qAR,IGATE:!6304.03NN02739.63E#PHG26303/Siilinjarvi|\"p%T'.agff|");
        assertThat(read.telemetry()).isEqualTo(base91(170, 415, 559, 5894, 6348));
        assertThat(read.position())
                .extracting(Position::latitude, Position::symbol, Position::phg)
                .containsExactly(63.067167, "N#", "26303");
        assertThat(read.comment()).isEqualTo("Siilinjarvi");
    }

    @Test
    void coefficientsApplyExactly() {
        Definition.Equations sent = (Definition.Equations)
                decode(HEADER + ":N0CALL   :EQNS.0,.1,-273.2,0.5,-2,1").definition();
        assertThat(sent.equations().get(0).apply(BigDecimal.valueOf(2375))).hasToString("-35.7");
        assertThat(sent.equations().get(1).apply(BigDecimal.TEN)).hasToString("31");
        assertThat(RawText.of(PacketEncoder.definition(FROM_N0CALL, "N0CALL", sent)))
                .endsWith("::N0CALL   :EQNS.0,.1,-273.2,.5,-2,1");
    }

    @Test
    void barOfATypeCodeClosesNoBlock() {
        Packet read = decode(MIC_E + "'|ss11|home|3");
        assertThat(read.telemetry()).isEqualTo(base91(7544, 1472));
        assertThat(read.comment()).isEqualTo("home");
    }

    @Test
    void lookAlikesInsideTheBlockAreNeitherDaoNorAltitude() {
        assertThat(decode(POSITION + "|!w99!!AB|").position().latitude()).isEqualTo(45.5);
        assertThat(decode(POSITION + "|!w99!!AB|!W55!").position().latitude()).isEqualTo(45.500083);
        assertThat(decode(POSITION + "|!!/A=000123!|").position().altitudeM()).isNull();
    }
}
