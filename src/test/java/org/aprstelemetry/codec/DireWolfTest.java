package org.aprstelemetry.codec;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aprstelemetry.support.DireWolf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the encoder writes, as read by a decoder that shares no code with ours. */
class DireWolfTest {
    private static final Pattern PLACE = Pattern.compile("([NS]) (\\d+) ([\\d.]+), ([EW]) (\\d+) ([\\d.]+)");

    @TempDir
    Path folder;

    @Test
    void readsPositionsAndBlocksInEveryFormat() throws Exception {
        Random random = new Random(1);
        // Dire Wolf gives the corner of an ambiguous position, where we give the middle.
        List<PacketGenerator.Transmission> sent = Stream.generate(() -> PacketGenerator.random(random))
                .filter(each ->
                        each.report().ambiguity() == 0 && !each.comment().contains("|"))
                .limit(500)
                .toList();
        List<String> read =
                decode(sent.stream().map(PacketGenerator.Transmission::encode).toList());

        for (int i = 0; i < sent.size(); i++) {
            Matcher place = PLACE.matcher(read.get(i));
            assertThat(place.find()).as(read.get(i)).isTrue();
            assertThat(degrees(place, 1))
                    .as(read.get(i))
                    .isCloseTo(sent.get(i).report().latitude(), within(2e-4));
            assertThat(degrees(place, 4))
                    .as(read.get(i))
                    .isCloseTo(sent.get(i).report().longitude(), within(2e-4));
            assertThat(read.get(i)).contains(readings(sent.get(i).telemetry()));
        }
    }

    @Test
    void readsReportsAndScalesByOurDefinitions() throws Exception {
        Telemetry report = new Telemetry(
                Telemetry.Format.CLASSIC,
                5,
                Packets.base91(0, 200, 100, 3, 4, 5).raw(),
                1);
        List<byte[]> packets = Stream.of(
                        "PARM.Battery,Outside",
                        "UNIT.V,degC",
                        "EQNS.0,.02,0,0,.5,-80,0,1,0,0,1,0,0,1,0",
                        "BITS.11111111,Flight")
                .map(text -> PacketEncoder.definition(Packets.FROM_N0CALL, "N0CALL", Definition.parse(text)))
                .collect(toCollection(ArrayList::new));
        packets.add(PacketEncoder.classic(Packets.FROM_N0CALL, report, ""));

        assertThat(decode(packets).get(4)).contains("Flight: Seq=5, Battery=4.00 V, Outside=-30.0 degC", "D1=1");
    }

    @Test
    void readsFramesWeatherObjectsAndStatuses() throws Exception {
        Header header = new Header("N0CALL", "APZ001", "N0DIGI-7*,WIDE2-1");
        Weather weather = new Weather(92.0, 16.1, 32.2, -20.0, null, null, 2.54, null, 100.0, 995.0, null);
        PositionReport place = PacketGenerator.weatherStation(Position.Format.UNCOMPRESSED);
        List<byte[]> frames = Stream.of(
                        PacketEncoder.position(header, place, weather, "", null),
                        PacketEncoder.position(
                                header, PacketGenerator.weatherStation(Position.Format.COMPRESSED), weather, "", null),
                        PacketEncoder.weather(header, Instant.EPOCH, weather, ""),
                        PacketEncoder.object(header, "HILL 1", true, place, weather, "", null),
                        PacketEncoder.status(header, place.timestamp(), "Up ۀ"))
                .map(Ax25Frame::of)
                .toList();

        for (UnaryOperator<byte[]> form : List.<UnaryOperator<byte[]>>of(frame -> frame, Ax25Frame::toKiss)) {
            List<String> read = DireWolf.decode(
                    folder,
                    frames.stream()
                            .map(form)
                            .map(HexFormat.ofDelimiter(" ")::formatHex)
                            .toList());
            assertThat(read).allMatch(text -> text.startsWith(header + ":"));
            assertThat(read.subList(0, 4))
                    .allSatisfy(
                            text -> assertThat(text)
                                    .contains(
                                            "direction 92, gust 20, temperature -4, rain 0.10 since midnight, humidity 100, barometer 29.39"));
            assertThat(read.get(3)).contains("Object, \"HILL 1\"");
            assertThat(read.get(4)).contains("Status Report", "\nUp ۀ");
        }
    }

    /** Each of these findings says that other receivers lose or misread something, which the sound packet has. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '¬', textBlock = """
            addressee-not-padded => :N0CALL:EQNS.0,2,0 => :N0CALL   :EQNS.0,2,0 => A1=200
            addressee-not-padded => :N0CALL___:EQNS.0,2,0 => :N0CALL   :EQNS.0,2,0 => A1=200
            definition-misspelt => :N0CALL   :eqns.0,2,0 => :N0CALL   :EQNS.0,2,0 => A1=200
            definition-not-a-message => EQNS.0,2,0 => :N0CALL   :EQNS.0,2,0 => A1=200
            sixty-minutes => !4560.00N/01215.00EO => !4600.00N/01215.00EO => N 46 00.0000
            name-not-padded => ;OBJ*111111z4530.00N/01215.00EO => ;OBJ      *111111z4530.00N/01215.00EO => N 45 30.0000
            invalid-object => )A_x!4530.00N/01215.00EO => )A-B!4530.00N/01215.00EO => N 45 30.0000
            invalid-timestamp => /4530.00N/01215.00EO => !4530.00N/01215.00EO => N 45 30.0000
            invalid-timestamp => >120000h Up => >011200zUp => ~Up
            invalid-altitude => !4530.00N/01215.00EO/A=1234 => !4530.00N/01215.00EO/A=001234 => alt
            weather-layout => _03011000c090s005g009t50h50 => _03011000c090s005g009t050h50 => humidity 50
            weather-layout => _03011000c090s005g009t050h050 => _03011000c090s005g009t050h50 => humidity 50
            weather-layout => _03011000c090s005g009t050 h50 => _03011000c090s005g009t050h50 => humidity 50
            extra-channels => T#001,1,2,3,4,5,6,10000000 => T#001,1,2,3,4,5,10000000 => D1=1
            invalid-telemetry => T007,1,2,3,4,5,10000000 => T#007,1,2,3,4,5,10000000 => Seq=7
            telemetry-not-closed => !4530.00N/01215.00EOup|!(#$ => !4530.00N/01215.00EOup|!(#$| => Seq=7
            telemetry-out-of-range => !4530.00N/01215.00EOup|!(#$|!| => !4530.00N/01215.00EOup|!(#${{| => A2=8280
            telemetry-outside-position => >up|!(#$| => !4530.00N/01215.00EOup|!(#$| => Seq=7
            """)
    void misreadsWhatAFindingSaysThatOthersDo(String code, String faulty, String sound, String reading)
            throws Exception {
        String report = Packets.HEADER + "T#001,100,000,000,000,000,00000000";
        String wanted = reading.replace('~', '\n');

        assertThat(Packets.warnings(Packets.decode(Packets.HEADER + faulty))).contains(code);
        assertThat(String.join("", DireWolf.decode(folder, List.of(Packets.HEADER + sound, report))))
                .contains(wanted);
        assertThat(String.join("", DireWolf.decode(folder, List.of(Packets.HEADER + faulty, report))))
                .doesNotContain(wanted);
    }

    private List<String> decode(List<byte[]> packets) throws IOException {
        return DireWolf.decode(folder, packets.stream().map(RawText::of).toList());
    }

    private static double degrees(Matcher place, int group) {
        return ("NE".contains(place.group(group)) ? 1 : -1)
                * (Integer.parseInt(place.group(group + 1)) + Double.parseDouble(place.group(group + 2)) / 60);
    }

    private static String readings(Telemetry telemetry) {
        StringBuilder text = new StringBuilder("Seq=" + telemetry.sequence());
        for (int channel = 0; channel < telemetry.raw().size(); channel++) {
            text.append(", A")
                    .append(channel + 1)
                    .append('=')
                    .append(telemetry.raw().get(channel));
        }
        for (int bit = 0; telemetry.bits() != null && bit < Telemetry.BITS; bit++) {
            text.append(", D")
                    .append(bit + 1)
                    .append('=')
                    .append(telemetry.bitsText().charAt(bit));
        }
        return text.toString();
    }
}
