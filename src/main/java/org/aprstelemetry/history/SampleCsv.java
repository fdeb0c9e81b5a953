package org.aprstelemetry.history;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.definitions.Scaling;
import org.jspecify.annotations.Nullable;

/** Samples as a spreadsheet opens them. The columns are the same for every station; only their titles differ. */
final class SampleCsv {
    /** Where a spreadsheet would start a formula, also one that splits cells at semicolons. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private SampleCsv() {}

    static void write(Scaling titles, Iterator<List<Sample>> pages, OutputStream out) throws IOException {
        List<String> header = header(titles);
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (!US_ASCII.newEncoder().canEncode(String.join("", header))) {
            // Excel needs the mark to read UTF-8, and scripts trip over it, so it is there only when it matters.
            text.write('\uFEFF');
        }
        StringBuilder rows = new StringBuilder();
        CSVFormat.RFC4180.printRecord(rows, header.toArray());
        while (pages.hasNext()) {
            pages.next().forEach(sample -> append(rows, sample));
            text.append(rows);
            rows.setLength(0);
        }
        text.append(rows).flush();
    }

    private static List<String> header(Scaling scaling) {
        List<String> header = new ArrayList<>(List.of("time", "sequence"));
        for (int i = 0; i < Telemetry.ANALOG_CHANNELS + Telemetry.BITS; i++) {
            String name = i < scaling.names().size() ? scaling.names().get(i) : "";
            String unit = i < scaling.units().size() ? scaling.units().get(i) : "";
            String unnamed = i < Telemetry.ANALOG_CHANNELS ? "A" + (i + 1) : "B" + (i + 1 - Telemetry.ANALOG_CHANNELS);
            String title = (name.isEmpty() ? unnamed : name) + (unit.isEmpty() ? "" : " (" + unit + ")");
            header.add(FORMULA.matcher(title).replaceAll("$1'"));
        }
        header.addAll(List.of(
                "latitude",
                "longitude",
                "altitudeM",
                "receivedAt",
                "heard",
                "late",
                "restart",
                "missed",
                "format",
                "raw1",
                "raw2",
                "raw3",
                "raw4",
                "raw5"));
        return header;
    }

    /** A row holds only times, numbers and our own words, so nothing in it needs quotes. */
    private static void append(StringBuilder row, Sample sample) {
        row.append(sample.time()).append(',').append(Objects.toString(sample.sequence(), ""));
        appendChannels(row, sample.values());
        String bits = sample.bits();
        for (int bit = 0; bit < Telemetry.BITS; bit++) {
            row.append(',').append(bits == null ? "" : bits.charAt(bit));
        }
        Position position = sample.position();
        row.append(',')
                .append(position == null ? "" : plain(position.latitude()))
                .append(',')
                .append(position == null ? "" : plain(position.longitude()))
                .append(',')
                .append(position == null ? "" : plain(position.altitudeM()));
        for (Object cell : List.of(
                sample.receivedAt(),
                sample.heard(),
                sample.late(),
                sample.restart(),
                sample.missed(),
                sample.format())) {
            row.append(',').append(cell);
        }
        appendChannels(row, sample.raw());
        row.append("\r\n");
    }

    private static void appendChannels(StringBuilder row, List<@Nullable BigDecimal> values) {
        for (int channel = 0; channel < Telemetry.ANALOG_CHANNELS; channel++) {
            BigDecimal value = channel < values.size() ? values.get(channel) : null;
            row.append(',').append(value == null ? "" : value.toPlainString());
        }
    }

    private static String plain(@Nullable Double value) {
        return value == null ? "" : Decimals.plain(value);
    }
}
