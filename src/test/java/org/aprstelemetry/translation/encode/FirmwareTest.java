package org.aprstelemetry.translation.encode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.DireWolf;
import org.aprstelemetry.support.Programs;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** From hardware to equations, and to code that is compiled and run. */
class FirmwareTest {

    private static final String DESIGN = """
            {'station': 'N0CALL', 'project': 'Why??/ \\"x\\" \\\\',
             'channels': [{'name': '*/ #error @pairs@ ??/', 'unit': 'V', 'adc': {'bits': 12, 'referenceV': 3.3, 'divider': 4.3}},
                          {'name': '\\"\\"\\" \\\\', 'unit': '°C', 'min': -70, 'max': 50},
                          {'name': 'Level', 'unit': 'm', 'points': [[100, 0.5], [500, 2.5], [900, 4.5]]}],
             'bits': [{'name': 'Door'}]}""";

    /** The sequence, the inputs and the bits. */
    private static final String INPUTS =
            "5 3637 -41.3 300 1\n8193 9999 900 700 256\n7 -1 -300 100 255\n8 nan nan nan 0\n9 inf -inf 1e30 0\n";

    private static final double[][] READINGS = {
        {12.6, -41.3, 1.5}, {14.19, 50, 3.5}, {0, -70, 0.5}, {0, -70, 0}, {14.19, -70, 41.4}
    };

    private static final String PROGRAM = """
            #include <stdio.h>
            #include "aprs_telemetry.h"
            int main(void) {
                char block[APRS_TELEMETRY_SIZE];
                unsigned sequence, bits;
                float in[3];
                for (int i = 0; i < 4; i++) puts(aprs_definitions[i]);
                while (scanf("%u %f %f %f %u", &sequence, in, in + 1, in + 2, &bits) == 5) {
                    if (aprs_telemetry(block, sequence, in, bits) == 16) puts(block);
                }
                return !aprs_self_test();
            }
            """;

    private static final String SCRIPT = """
            import sys
            from aprs_telemetry import DEFINITIONS, aprs_telemetry, self_test
            for text in DEFINITIONS:
                print(text)
            for line in sys.stdin:
                fields = line.split()
                print(aprs_telemetry(int(fields[0]), [float(field) for field in fields[1:4]], int(fields[4])))
            sys.exit(0 if self_test() else 1)
            """;

    private final Api api = TestService.shared();

    @TempDir
    Path folder;

    private String run(String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Programs.require("running generated code", program).toString()));
        command.addAll(List.of(arguments));
        return run(command);
    }

    private String run(List<String> command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectInput(
                        Files.writeString(folder.resolve("inputs"), INPUTS).toFile());
        builder.environment().put("PYTHONUTF8", "1");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private void write(String format, String name, String design) throws IOException {
        Api.Answer answer = api.json("POST", "/encode/definitions?format=" + format, design);
        assertThat(answer.header("Content-Disposition")).as(answer.body()).contains(name);
        Files.writeString(folder.resolve(name), answer.body());
    }

    private String outputOfC() throws Exception {
        write("c", "aprs_telemetry.h", DESIGN);
        Files.writeString(folder.resolve("main.c"), PROGRAM);
        run("gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic", "-Wconversion", "-o", "main", "main.c");
        return run(List.of(folder.resolve("main").toString()));
    }

    private static List<String> packets(String output) {
        return output.lines()
                .map(line -> "N0CALL>APZ001:" + (line.startsWith("|") ? Sender.position(45.5, 12.25) : "") + line)
                .toList();
    }

    @Test
    void cWritesWhatBothDecodersReadBackAlsoBeyondTheRange() throws Exception {
        List<String> packets = packets(outputOfC());

        assertThat(packets.subList(0, 4))
                .isEqualTo(Api.each(
                        api.json("POST", "/encode/definitions", DESIGN).ok().get("packets"), ""));
        assertThat(api.post("/check", String.join("\n", packets)).ok().get("findings"))
                .isEmpty();
        List<JsonNode> read = api.post("/decode", String.join("\n", packets))
                .ok()
                .get("results")
                .valueStream()
                .skip(4)
                .toList();
        assertThat(Api.each(read, "/telemetry/sequence")).containsExactly("5", "1", "7", "8", "9");
        assertThat(Api.each(read, "/telemetry/bits")).startsWith("10000000", "00000000", "11111111");
        List<String> direWolf = DireWolf.decode(folder, packets).subList(4, 9);
        for (int i = 0; i < READINGS.length; i++) {
            Matcher theirs =
                    Pattern.compile("=(\\S+) V, .*=(\\S+) °C, Level=(\\S+) m").matcher(direWolf.get(i));
            assertThat(theirs.find()).as(direWolf.get(i)).isTrue();
            for (int channel = 0; channel < 3; channel++) {
                assertThat(new double[] {
                            read.get(i).at("/telemetry/values/" + channel).asDouble(),
                            Double.parseDouble(theirs.group(channel + 1))
                        })
                        .containsExactly(new double[] {READINGS[i][channel], READINGS[i][channel]}, within(0.008));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"python3", "micropython"})
    void pythonWritesTheSameAsC(String interpreter) throws Exception {
        write("python", "aprs_telemetry.py", DESIGN);
        Files.writeString(folder.resolve("main.py"), SCRIPT);

        assertThat(run(interpreter, "main.py")).isEqualTo(outputOfC());
    }

    @ParameterizedTest
    @ValueSource(strings = {DESIGN, "{'station': 'N0CALL', 'channels': [{'min': 0, 'max': 1000000}]}"})
    void cLinksForAnAvrWithoutPrintfOrTheHeap(String design) throws Exception {
        write("c", "aprs_telemetry.h", design);
        Files.writeString(
                folder.resolve("main.c"),
                "#include \"aprs_telemetry.h\"\nint main(void) { return aprs_self_test(); }\n");

        run("avr-gcc", "-mmcu=atmega328p", "-std=c99", "-Wall", "-Wextra", "-Werror", "-o", "main", "main.c");
        assertThat(run("avr-nm", "main"))
                .contains("aprs_telemetry")
                .doesNotContain("printf", "malloc", "lround", "isnan");
    }

    @Test
    void pointsGetALineOrAParabolaWithItsError() {
        JsonNode design = api.json("POST", "/encode/definitions", """
                {'station': 'N0CALL', 'channels': [{'min': 0, 'max': 1},
                  {'points': [[0, 1], [100, 2.001], [200, 3], [300, 4]]},
                  {'points': [[0, 5], [100, 7], [200, 11], [400, 25]]}]}""").ok();

        assertThat(design.at("/equations/1")).hasToString("[0,0.01,1]");
        assertThat(design.at("/equations/2")).hasToString("[0.0001,0.01,5]");
        assertThat(design.get("maxError")).hasToString("[null,0.001,0]");
        assertThat(design.at("/ranges/2")).hasToString("[5,25]");
    }

    @Test
    void equationsThatDoNotFitAreRoundedAndTheCostIsTrue() {
        double[][] given = {
            {0, 0.003464713, 0}, {0.000004217, -0.048213377, 97.2213}, {0, 0.120773, 100.5}, {0, 0.0120773, 0}
        };
        String channels = Stream.of(given)
                .map(abc -> "{'equation': " + Arrays.toString(abc) + "}")
                .collect(joining(","));

        JsonNode design = api.json(
                        "POST", "/encode/definitions", "{'station': 'N0CALL', 'channels': [" + channels + "]}")
                .ok();

        assertThat(design.at("/packets/2").asString().split(":", 4)[3]).hasSizeBetween(55, 67);
        for (int channel = 0; channel < given.length; channel++) {
            double[] abc = given[channel];
            JsonNode rounded = design.get("equations").get(channel);
            double worst = IntStream.rangeClosed(0, 8280)
                    .mapToDouble(raw -> Math.abs((abc[0] - rounded.get(0).asDouble()) * raw * raw
                            + (abc[1] - rounded.get(1).asDouble()) * raw
                            + abc[2]
                            - rounded.get(2).asDouble()))
                    .max()
                    .orElseThrow();
            String name = "channel " + (channel + 1);
            double stated = Api.each(design.get("warnings"), "/message").stream()
                    .filter(message -> message.contains(name))
                    .mapToDouble(message -> Double.parseDouble(message.replaceFirst(".* ", "")))
                    .sum();
            assertThat(worst)
                    .isLessThanOrEqualTo(design.get("resolution").get(channel).asDouble())
                    .isBetween(0.9 * stated, stated + 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            'points': [[1, 2]] => 2 to 1000 pairs
            'points': [[5, 1], [5, 2]] => two or more different raw counts
            'points': [[5, 1], [6, 1]] => two or more different values
            'points': [[0, 0], [1, 9], [2, 0], [3, 9], [4, 0]] => close to a line or a parabola
            'points': [[0, 0], [10, 100], [1000, 101]] => close to a line or a parabola
            'points': [[0, 0], [9000, 1]] => points[1][0] is 9000
            'points': [[0, 0], null] => points[1] is missing
            'adc': {'bits': 16, 'referenceV': 5} => Shift each count right by 3
            'adc': {'bits': 10} => adc.referenceV is missing
            'adc': {'bits': 10, 'referenceV': 5, 'divider': 0} => adc.divider is 0
            'adc': {'bits': 10, 'referenceV': 5}, 'min': 0 => left out when min or max is given
            """)
    void badChannelIsRefusedWithItsCause(String fields, String detail) {
        assertThat(api.json("POST", "/encode/definitions", "{'station': 'N0CALL', 'channels': [{" + fields + "}]}")
                        .problem(400))
                .startsWith("channels[0].")
                .contains(detail);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            'min': 433775000, 'max': 433776000 => range-beyond-float => Design a range from 0
            'unit': 'A', 'adc': {'bits': 10, 'referenceV': 5} => adc-not-in-volts => the A for each volt
            """)
    void doubtfulChannelHasAWarningAlsoInItsCode(String fields, String code, String advice) {
        String body = "{'station': 'N0CALL', 'channels': [{" + fields + "}]}";

        assertThat(Api.each(api.json("POST", "/encode/definitions", body).ok().get("warnings"), "/code"))
                .containsExactly(code);
        assertThat(api.json("POST", "/encode/definitions?format=c", body).body())
                .contains(advice);
    }
}
