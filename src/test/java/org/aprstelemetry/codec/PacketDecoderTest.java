package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aprstelemetry.codec.Packets.*;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketDecoderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            !4530.00N/01215.00E-home => position N0CALL 45.5 12.25 /- home
            =3354.50S\\07039.00Wk => position N0CALL -33.908333 -70.65 \\k null
            @011200z4530.00N/01215.00E>090/010/A=001000 up => position N0CALL 45.5 12.25 /> up
            /120000h4530.  N/01215.  E- => position N0CALL 45.508333 12.258333 /- null
            !4530.00N/01215.00E-RNG0050 hill => position N0CALL 45.5 12.25 /- hill
            !c5L!!<*e7>  ! => position N0CALL 49.5 -72.750004 2> null
            Old TNC text!4530.00N/01215.00E#digi => position N0CALL 45.5 12.25 /# digi
            ;PROBE 1/2*011200z4530.00N/01215.00EOlost => object PROBE 1/2 45.5 12.25 /O lost
            )AID!4530.00N/01215.00E+ => item AID 45.5 12.25 /+ null
            }N0CALL-9>APZ001,TCPIP,N0CALL*:!4530.00N/01215.00E> => position N0CALL-9 45.5 12.25 /> null
            $GPRMC,120000,A,4530.000,N,01215.000,W,10.0,90.0,010325,, => position N0CALL 45.5 -12.25 // null
            $GPGGA,120000,4530.000,S,01215.000,E,1,08,0.9,545.4,M,,,, => position N0CALL -45.5 12.25 // null
            $GPGLL,4530.00,N,01215.00,E,120000,A => position N0CALL 45.5 12.25 // null
            !4530.00N/01215.00E-Jyv<0xe4>skyl<0xe4> => position N0CALL 45.5 12.25 /- Jyväskylä
            !4530.00N/01215.00E-Coruña => position N0CALL 45.5 12.25 /- Coruña
            """)
    void readsPositions(String information, String expected) {
        Packet read = decode(HEADER + information);
        Position position = read.position();
        assertThat(read.type() + " " + read.station() + " " + position.latitude() + " " + position.longitude() + " "
                        + position.symbol() + " " + read.comment())
                .isEqualTo(expected);
    }

    @Test
    void givesMovementInMetricUnits() {
        assertThat(decode(POSITION + "090/010/A=001000").position())
                .extracting(Position::courseDeg, Position::speedKmh, Position::altitudeM)
                .containsExactly(90, 18.52, 304.8);
        assertThat(decode(POSITION + "/A=-00100").position().altitudeM()).isEqualTo(-30.48);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            T#005,199,000,255,073,123,01101001 => 5 [199, 0, 255, 73, 123] 01101001 null
            T#151,45.7,,-7.3 => 151 [45.7, null, -7.3] null null
            T#MIC199,000,255,073,123,01101001 => null [199, 0, 255, 73, 123] 01101001 null
            T#1234,1,2,3,4,5,00000000,solar => 1234 [1, 2, 3, 4, 5] 00000000 solar
            T#7, 12.50, .5 => 7 [12.5, 0.5] null null
            """)
    void readsClassicReportsAsStationsSendThem(String information, String expected) {
        Packet read = decode(HEADER + information);
        Telemetry telemetry = read.telemetry();
        assertThat(telemetry.sequence() + " " + telemetry.raw() + " " + telemetry.bitsText() + " " + read.comment())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            :N0CALL-1 :PARM.Battery,,Sun{12 => PARM.Battery,,Sun
            :N0CALL-1:UNIT.V,degC,,, => UNIT.V,degC
            :N0CALL-1 :EQNS.0,0.50,-1,0,2 => EQNS.0,.5,-1,0,2,0
            :N0CALL-1 :BITS.101 => BITS.10111111
            :N0CALL-1 :BITS.00000000,Flight 7, again => BITS.00000000,Flight 7, again
            """)
    void definitionsBelongToTheAddresseeAndMayStopAnywhere(String information, String text) {
        Packet read = decode(HEADER + information);
        assertThat(read.station()).isEqualTo("N0CALL-1");
        assertThat(read.definition().text()).isEqualTo(text);
        assertThat(Definition.parse(text)).isEqualTo(read.definition());
    }

    @Test
    void readsWeatherWithAndWithoutAPosition() {
        Packet placed = decode(HEADER + "!4530.00N/01215.00E_180/010g020t050h00b10130 garden");
        assertThat(placed.weather())
                .extracting(
                        Weather::windDirectionDeg,
                        Weather::temperatureC,
                        Weather::humidityPercent,
                        Weather::pressureHpa)
                .containsExactly(180.0, 10.0, 100.0, 1013.0);
        assertThat(placed.position().speedKmh()).isNull();
        assertThat(placed.comment()).isEqualTo("garden");
        assertThat(decode(HEADER + "_03011200c090s...g...t-04").weather())
                .extracting(Weather::windSpeedKmh, Weather::temperatureC)
                .containsExactly(null, -20.0);
        assertThat(decode(HEADER + "$ULTW0064000001F400002792").weather())
                .extracting(Weather::windGustKmh, Weather::temperatureC, Weather::pressureHpa)
                .containsExactly(10.0, 10.0, 1013.0);
    }

    @Test
    void readsTheOtherKinds() {
        assertThat(decode(HEADER + ">011200zon the hill").status()).isEqualTo("on the hill");
        assertThat(decode(HEADER + ":N0CALL-1 :lunch?{42").message())
                .isEqualTo(new Message("N0CALL-1", "lunch?", "42"));
        assertThat(decode(HEADER + ";PROBE    _011200z4530.00N/01215.00EO").killed())
                .isTrue();
        assertThat(decode(HEADER + "?APRS?"))
                .extracting(Packet::type, Packet::error)
                .containsExactly(PacketType.OTHER, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"!0000.00N/00000.00EO", "!0000.000/00000.000>", "!0000.00 /00000.00 O"})
    void zerosAreNoFix(String position) {
        Packet read = decode(HEADER + position + "|ss11|");
        assertThat(read.fix()).isNull();
        assertThat(read.telemetry()).isNotNull();
        assertThat(warnings(read)).containsExactly("no-fix");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            no header => invalid-header
            N0 CALL>APZ001:>hi => invalid-header
            N0CALL>APZ001: => empty-packet
            N0CALL>APZ001:!4530.00N => invalid-position
            N0CALL>APZ001:!9130.00N/01215.00E- => invalid-position
            N0CALL>APZ001:!4530.00N?01215.00E- => invalid-symbol
            N0CALL>APZ001:;SHORT => invalid-object
            N0CALL>APZ001::NOCOLON => invalid-message
            N0CALL>APZ001:T#1,x => invalid-telemetry
            N0CALL>APZ001::N0CALL   :EQNS.0,1e99,0 => invalid-definition
            N0CALL>APZ001::N0CALL   :EQNS.0,1.000000000000000000000000001,0 => invalid-definition
            N0CALL>APZ001:$GPGLL,4530.00,N,01215.00,E,120000,A*00 => invalid-checksum
            N0CALL>APZ001:}A>B:}A>B:}A>B:}A>B:}A>B:>deep => nested-too-deep
            """)
    void namesWhatIsWrong(String packet, String code) {
        assertThat(decode(packet).error().code()).isEqualTo(code);
    }

    @Test
    void explainsEachPartInOrder() {
        String text = MIC_E + "'\"6{}up|ss11|!wr8!|3";
        assertThat(PacketDecoder.UNLIMITED.explain(text.getBytes(UTF_8)).spans())
                .map(span -> span.name() + "=" + text.substring(span.start(), span.end()))
                .containsSubsequence("source=N0CALL", "comment=up", "telemetry=|ss11|", "dao=!wr8!", "type-code=|3");
    }
}
