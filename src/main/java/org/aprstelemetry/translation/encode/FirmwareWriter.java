package org.aprstelemetry.translation.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.TelemetryEncoder;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** Writes a design as a C header or a Python module, by filling in the templates under {@code firmware/}. */
final class FirmwareWriter {

    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");
    private static final int SEQUENCE_MASK = 0x1FFF;

    private final TrackerDesign design;
    private final boolean isC;

    /** Arguments of the generated function, and the block that the codec writes for them. */
    private record TestVector(int sequence, List<BigDecimal> inputs, int bits, String block) {}

    private FirmwareWriter(TrackerDesign design, boolean isC) {
        this.design = design;
        this.isC = isC;
    }

    static String c(TrackerDesign design) {
        return new FirmwareWriter(design, true).fill("aprs_telemetry.h");
    }

    static String python(TrackerDesign design) {
        return new FirmwareWriter(design, false).fill("aprs_telemetry.py");
    }

    private String fill(String template) {
        Map<String, String> parts = Map.of(
                "station", design.station(),
                "channels", String.valueOf(design.channels().size()),
                "inputs", inputs() + warnings(),
                "definitions",
                        lines(
                                design.messages().size(),
                                i -> "    "
                                        + quoted(informationOf(design.messages().get(i))) + ","),
                "pairs",
                        lines(
                                        design.bitNames().isEmpty()
                                                ? design.channels().size()
                                                : Telemetry.ANALOG_CHANNELS + 1,
                                        this::pair)
                                + (isC && design.bitNames().isEmpty() ? "\n    (void) bits;" : ""),
                "vectors", vectors().stream().map(this::vector).collect(joining("\n")));
        try {
            // One pass, so that nothing in a user's text is taken for a placeholder.
            return PLACEHOLDER
                    .matcher(new ClassPathResource("firmware/" + template).getContentAsString(UTF_8))
                    .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(parts.get(found.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String inputs() {
        String start = isC ? " *   " : "#   ";
        String analog = lines(design.channels().size(), i -> {
            TrackerDesign.DesignedChannel channel = design.channels().get(i);
            String what = channel.design() instanceof ChannelDesign.ByRange range
                    ? range.min().toPlainString() + " to " + range.max().toPlainString() + " " + channel.unit()
                    : "the raw count, 0 to " + channel.highest();
            return start + "inputs[" + i + "]  "
                    + inComment(channel.name() + (channel.name().isEmpty() ? "" : ", ") + what);
        });
        return design.bitNames().isEmpty()
                ? analog + "\n" + start + "bits       not sent"
                : analog + "\n"
                        + lines(
                                design.bitNames().size(),
                                i -> (start
                                                + "bits & %-3d %s"
                                                        .formatted(
                                                                1 << i,
                                                                inComment(design.bitNames()
                                                                        .get(i))))
                                        .stripTrailing());
    }

    private String warnings() {
        String start = isC ? "\n *" : "\n#";
        return design.warnings().stream()
                .map(warning -> start
                        + Stream.of(warning.message().split("(?<=\\.) "))
                                .map(sentence -> start + " " + inComment(sentence))
                                .collect(joining())
                        + ".")
                .collect(joining());
    }

    /** The line that writes a channel. The bits can only follow all five, so unused channels before them are 0. */
    private String pair(int index) {
        String value = index == Telemetry.ANALOG_CHANNELS ? "bits & 0xFF" : "0";
        if (index < design.channels().size()) {
            TrackerDesign.DesignedChannel channel = design.channels().get(index);
            BigDecimal offset = channel.equation().c();
            String input = "inputs[" + index + "]";
            String shifted = offset.signum() == 0
                    ? input
                    : "(" + input + (offset.signum() < 0 ? " + " : " - ") + number(offset.abs()) + ")";
            value = "%s(%s, %d, %d)"
                    .formatted(
                            isC ? "aprs_clamp" : "_clamp",
                            channel.takesReading()
                                    ? shifted + " / "
                                            + number(channel.equation().b())
                                    : input,
                            channel.lowest(),
                            channel.highest());
        }
        return isC ? "    end = aprs_pair(end, " + value + ");" : "        " + value + ",";
    }

    /** One in the middle of each range, and one beyond either end. */
    private List<TestVector> vectors() {
        return List.of(
                vector(1, 0b0101, channel -> (channel.lowest() + channel.highest()) / 2),
                vector(SEQUENCE_MASK, 0, channel -> -Telemetry.MAX_BASE91),
                vector(SEQUENCE_MASK + 1, 0xFF, channel -> 2 * Telemetry.MAX_BASE91));
    }

    private TestVector vector(int sequence, int bits, ToIntFunction<TrackerDesign.DesignedChannel> unclamped) {
        List<BigDecimal> inputs = new ArrayList<>();
        List<@Nullable BigDecimal> raw = new ArrayList<>();
        for (TrackerDesign.DesignedChannel channel : design.channels()) {
            int count = unclamped.applyAsInt(channel);
            inputs.add(
                    channel.takesReading()
                            ? channel.equation().apply(BigDecimal.valueOf(count))
                            : BigDecimal.valueOf(count));
            raw.add(BigDecimal.valueOf(Math.max(channel.lowest(), Math.min(channel.highest(), count))));
        }
        boolean hasBits = !design.bitNames().isEmpty();
        raw.addAll(Collections.nCopies(hasBits ? Telemetry.ANALOG_CHANNELS - raw.size() : 0, BigDecimal.ZERO));
        Telemetry sent = new Telemetry(Telemetry.Format.BASE91, sequence & SEQUENCE_MASK, raw, hasBits ? bits : null);
        return new TestVector(sequence, inputs, bits, TelemetryEncoder.block(sent));
    }

    private String vector(TestVector vector) {
        return (isC ? "        {%d, {%s}, %d, %s}," : "        (%d, [%s], %d, %s),")
                .formatted(
                        vector.sequence(),
                        vector.inputs().stream().map(this::number).collect(joining(", ")),
                        vector.bits(),
                        quoted(vector.block()));
    }

    private String number(BigDecimal value) {
        return value.toPlainString() + (!isC ? "" : value.scale() > 0 ? "f" : ".0f");
    }

    private static String informationOf(byte[] packet) {
        String text = new String(packet, UTF_8);
        return text.substring(text.indexOf(':') + 1);
    }

    /** A string literal in ASCII. In C, two question marks could start a trigraph. */
    private String quoted(String text) {
        IntStream characters = isC ? new String(text.getBytes(UTF_8), ISO_8859_1).chars() : text.codePoints();
        return characters
                .mapToObj(c -> c > '~'
                        ? (isC ? "\\%03o" : c > 0xFFFF ? "\\U%08x" : "\\u%04x").formatted(c)
                        : (c == '"' || c == '\\' || (isC && c == '?') ? "\\" : "") + (char) c)
                .collect(joining("", "\"", "\""));
    }

    /** Keeps only characters that cannot end a comment or continue its line, in any encoding. */
    private static String inComment(String text) {
        return text.replace("°", "deg").replaceAll("[^\\w .,%/()+-]", "_").strip();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
    }
}
