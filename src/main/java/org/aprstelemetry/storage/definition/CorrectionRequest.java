package org.aprstelemetry.storage.definition;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/**
 * A correction of one channel. It has either an equation or "exclude".
 *
 * @param channel the channel's key, such as a1 or weather.temperatureC
 * @param from the time of the first reading that it applies to; by default the start of the history
 * @param to the time of the last one; by default it applies to all that follow, new ones too
 * @param equation a, b and c for a*v*v + b*v + c, where v is a telemetry channel's raw value, or another's decoded value
 * @param exclude true leaves the readings out
 * @param above leaves out only the readings above this scaled value
 * @param below leaves out only the readings below this scaled value
 * @param note why it was made; anyone can read it
 */
public record CorrectionRequest(
        @Nullable String channel,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable List<BigDecimal> equation,
        @Nullable Boolean exclude,
        @Nullable BigDecimal above,
        @Nullable BigDecimal below,
        @Nullable String note) {

    private static final int LONGEST_NOTE = 500;

    /** Returns the correction, still without an id, or throws an exception that names the invalid field. */
    Correction checked(CodecLimits limits, Instant now) {
        Channel corrected = ChannelCatalogue.parse("channel", channel);
        TimeRange range = TimeRange.of(from, to);
        if (range.fromMicros() == TimeRange.ALL.toMicros() || range.toMicros() == TimeRange.ALL.fromMicros()) {
            boolean isLate = range.fromMicros() == TimeRange.ALL.toMicros();
            throw new InvalidFieldException(isLate ? "from" : "to", isLate ? from : to, "a time from 1960 to 2199");
        }
        checkEffect(corrected);
        BigDecimal upper = above == null ? null : limits.check("above", above);
        BigDecimal lower = below == null ? null : limits.check("below", below);
        if (upper != null && lower != null && lower.compareTo(upper) > 0) {
            throw new InvalidFieldException(
                    "below",
                    below,
                    "no greater than above, which is " + above + ", since the values between them stay");
        }
        if (note != null && (note.length() > LONGEST_NOTE || note.chars().anyMatch(Character::isISOControl))) {
            throw new InvalidFieldException("note", note, "one line of at most " + LONGEST_NOTE + " characters");
        }
        return new Correction(
                0,
                corrected,
                range,
                equation == null ? null : EquationParser.equation("equation", equation, limits),
                upper,
                lower,
                note == null || note.isBlank() ? null : note,
                now);
    }

    private void checkEffect(Channel corrected) {
        boolean excludes = Boolean.TRUE.equals(exclude);
        if (equation != null && excludes) {
            throw new InvalidFieldException(
                    "exclude", true, "left out beside equation, since a correction has one effect");
        }
        if (equation == null && !excludes) {
            throw new InvalidFieldException(
                    "exclude", exclude, "true unless equation is given, or nothing would change");
        }
        if (equation != null && (above != null || below != null)) {
            throw new InvalidFieldException(
                    above != null ? "above" : "below",
                    above != null ? above : below,
                    "left out beside equation, since it only limits exclude");
        }
        if (equation != null && corrected.origin() == Channel.Origin.BIT) {
            throw new InvalidFieldException(
                    "equation", equation, "left out for a bit, whose meaning bitSense in the definitions turns round");
        }
    }
}
