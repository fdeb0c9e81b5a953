package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aprstelemetry.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    /** What Dire Wolf prints below each packet. */
    private List<String> decode(List<byte[]> packets) throws Exception {
        Path program = Programs.require("the comparison with Dire Wolf", "decode_aprs");
        Path log = Files.write(
                folder.resolve("packets.txt"), packets.stream().map(RawText::of).toList());
        Process process = new ProcessBuilder(program.toString(), log.toString())
                .redirectErrorStream(true)
                .start();
        String output =
                new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("\u001B\\[[\\d;]*[A-Za-z]", "");
        List<String> read = Stream.of(output.split("(?m)^(?=N0CALL>)"))
                .filter(part -> part.startsWith("N0CALL>"))
                .toList();
        assertThat(read).hasSameSizeAs(packets);
        return read;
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
