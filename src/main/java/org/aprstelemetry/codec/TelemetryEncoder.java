package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes telemetry in either format, and refuses what the format cannot carry. */
public final class TelemetryEncoder {

    private static final BigDecimal MAX_BASE91 = BigDecimal.valueOf(Telemetry.MAX_BASE91);

    /** The most that the decoder reads as a counter. */
    private static final int MAX_CLASSIC_SEQUENCE = 999_999_999;

    private TelemetryEncoder() {}

    /** The {@code |...|} block. */
    public static String block(Telemetry telemetry) {
        StringBuilder block =
                new StringBuilder("|").append(Base91.write(checkedSequence(telemetry, Telemetry.MAX_BASE91), 2));
        for (int channel = 0; channel < telemetry.raw().size(); channel++) {
            BigDecimal value = telemetry.raw().get(channel);
            if (value == null
                    || value.signum() < 0
                    || value.compareTo(MAX_BASE91) > 0
                    || Decimals.shortest(value).scale() > 0) {
                throw new InvalidFieldException(
                        "telemetry.raw[" + channel + "]", value, "a whole number from 0 to " + MAX_BASE91);
            }
            block.append(Base91.write(value.intValue(), 2));
        }
        Integer bits = telemetry.bits();
        block.append(bits == null ? "" : Base91.write(bits, 2));
        return block.append('|').toString();
    }

    /** The information field of a {@code T#} report. */
    static String report(Telemetry telemetry) {
        StringJoiner report = new StringJoiner(",", "T#", "")
                .add(padded(BigDecimal.valueOf(checkedSequence(telemetry, MAX_CLASSIC_SEQUENCE))));
        List<@Nullable BigDecimal> raw = telemetry.raw();
        if (raw.get(raw.size() - 1) == null
                && (telemetry.bits() == null || raw.stream().allMatch(Objects::isNull))) {
            throw new InvalidFieldException(
                    "telemetry.raw[" + (raw.size() - 1) + "]", null, "a number, since it is the last channel");
        }
        raw.forEach(value -> report.add(value == null ? "" : padded(value)));
        String bits = telemetry.bitsText();
        return (bits == null ? report : report.add(bits)).toString();
    }

    private static String padded(BigDecimal value) {
        String text = value.toPlainString();

        return value.scale() <= 0 && value.signum() >= 0 ? "0".repeat(Math.max(0, 3 - text.length())) + text : text;
    }

    /** Checks the rules that both formats share, and returns the sequence number. */
    private static int checkedSequence(Telemetry telemetry, int most) {
        Integer sequence = telemetry.sequence();
        int channels = telemetry.raw().size();
        if (sequence == null || sequence < 0 || sequence > most) {
            throw new InvalidFieldException("telemetry.sequence", sequence, "a whole number from 0 to " + most);
        }
        if (channels == 0 || channels > Telemetry.ANALOG_CHANNELS) {
            throw new InvalidFieldException("telemetry.raw", telemetry.raw(), "one to five channels");
        }
        if (telemetry.bits() != null && channels < Telemetry.ANALOG_CHANNELS) {
            throw new InvalidFieldException(
                    "telemetry.bits",
                    telemetry.bitsText(),
                    "left out unless all five analog channels are sent, and there are " + channels);
        }
        return sequence;
    }
}
