package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aprstelemetry.codec.Packets.HEADER;
import static org.aprstelemetry.codec.Packets.MIC_E;
import static org.aprstelemetry.codec.Packets.POSITION;
import static org.aprstelemetry.codec.Packets.decode;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a popup says of a station: its device, antenna and frequency. */
class StationDetailsTest {

    @ParameterizedTest
    @CsvSource({
        "APDW17,Dire Wolf",
        "APDW,Dire Wolf",
        "APK102-3,TM-D710",
        "APK101,TM-D700",
        "APX200,Xastir",
        "APXKB,",
        "APRS,",
        "APZ001,",
        "ID,"
    })
    void destinationNamesTheDevice(String destination, String model) {
        assertThat(model(DeviceTable.COMMON, "N0CALL>" + destination + ":>hello"))
                .isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource({"]hi,TM-D700", "]hi=,TM-D710", ">hi,TH-D7A", ">=,TH-D72", "`hi_%,FTM-400DR", "`hi_,VX-8", "hi,", "'',"})
    void typeCodeNamesAMicERadio(String text, String model) {
        assertThat(model(DeviceTable.COMMON, MIC_E + text)).isEqualTo(model);
        assertThat(model(DeviceTable.COMMON, "N0GATE>APDW17:}" + MIC_E + text)).isEqualTo(model);
    }

    @Test
    void mostSpecificPatternWinsWhereverItComesFrom() {
        DeviceTable table = DeviceTable.COMMON.with(
                Map.of("APD*", new Device(null, "any"), "APDW17", new Device(null, "mine")), Map.of());

        assertThat(model(table, "N0CALL>APDW17:>")).isEqualTo("mine");
        assertThat(model(table, "N0CALL>APDW16:>")).isEqualTo("Dire Wolf");
        assertThat(model(table, "N0CALL>APDQ:>")).isEqualTo("any");
    }

    /** The first is the example of APRS101, chapter 7, whose range is 7.9 miles. */
    @Test
    void antennaComesFromPhgOrRange() {
        assertThat(Antenna.of(decode(POSITION + "PHG5132"))).isEqualTo(new Antenna(25, 6.1, 3, 90, 12.8));
        assertThat(Antenna.of(decode(POSITION + "PHG2240")).directionDeg()).isNull();
        assertThat(Antenna.of(decode(POSITION + "RNG0050")).rangeKm()).isBetween(80.4, 80.5);
        assertThat(Antenna.of(decode(POSITION + "PHG0000"))).isNull();
        assertThat(Antenna.of(decode(POSITION + "PHG1~00"))).isNull();
        assertThat(Antenna.of(decode(POSITION))).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            439.125MHz T088 -760 club       | 439.125 | 88.5  | -7600
            PHG2240/146.52 MHz c100         | 146.52  | 100   |
            QRV 145,500mhz                  | 145.5   |       |
            147.100MHz Toff +060            | 147.1   |       | 600
            145.600MHz T88.5 -600 kHz       | 145.6   | 88.5  | -600
            145.600MHz D023 T001            | 145.6   |       |
            145.600MHz net at the club T100 | 145.6   |       |
            """)
    void frequencyIsReadFromAComment(String comment, double mhz, Double toneHz, Integer offsetKhz) {
        assertThat(Frequency.of(decode(POSITION + comment))).isEqualTo(new Frequency(mhz, toneHz, offsetKhz));
    }

    @ParameterizedTest
    @CsvSource({"145.500 simplex", "MHz", "shift -07.6MHz", "1.2.3MHz", "000.000MHz", "16MHz clock"})
    void otherNumbersAreNoFrequency(String comment) {
        assertThat(Frequency.of(decode(POSITION + comment))).isNull();
    }

    @Test
    void repeaterIsNamedByItsOutput() {
        String repeater = HEADER + ";146.94-AB*111111z4530.00N/01215.00Er";

        assertThat(Frequency.of(decode(repeater + "T100 -060"))).isEqualTo(new Frequency(146.94, 100.0, -600));
        assertThat(Frequency.of(decode(repeater + "146.340MHz T123"))).isEqualTo(new Frequency(146.94, 123.0, null));
        assertThat(Frequency.of(decode(HEADER + ">146.520MHz"))).isEqualTo(new Frequency(146.52, null, null));
    }

    private static String model(DeviceTable table, String packet) {
        Device device = table.identify(packet.getBytes(UTF_8), decode(packet));
        return device == null ? null : device.model();
    }
}
