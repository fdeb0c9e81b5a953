package org.aprstelemetry.notification.alert;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.platform.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * A rule. It has one condition: a channel with below or above, silentFor, or flight.
 *
 * @param station the station to watch, which need not have been heard yet
 * @param url receives a POST for each event. To keep it in an edit, leave it out or send it as the API shows it.
 * @param secret signs each message: whsec_ followed by at least 24 bytes in Base64. In an edit, leave it out to keep it; "" removes it.
 * @param format json (the default), or text to send only the sentence that describes the event
 * @param channel the key of a channel, such as a1 or text.voltageV
 * @param below fires at a reading less than this
 * @param above fires at a reading greater than this
 * @param margin the rule resolves only when a reading is this far back on the good side of the threshold
 * @param silentFor fires when nothing has been heard for this long, such as 30m
 * @param flight true fires at a launch, a burst and a landing
 */
// Fields that only responses have are ignored, so that a client can read a rule, change it and send it back.
@JsonIgnoreProperties({
    "id",
    "state",
    "since",
    "signed",
    "waiting",
    "abandoned",
    "stopped",
    "failing",
    "lastDelivery",
    "lastError",
    "lastErrorAt",
    "refused",
    "nextAttempt"
})
record AlertRequest(
        @Nullable String station,
        @Nullable String url,
        @Nullable String secret,
        @Nullable WebhookFormat format,
        @Nullable String channel,
        @Nullable BigDecimal below,
        @Nullable BigDecimal above,

        @JsonProperty("for") @Schema(description = AlertCondition.FOR_DESCRIPTION) @Nullable
        String lasting,

        @Nullable BigDecimal margin,
        @Nullable String silentFor,
        @Nullable Boolean flight) {
    private static final String CONDITIONS = "channel with below or above, silentFor, or flight";
    private static final Duration MAX_DURATION = Duration.ofDays(3650);

    String stationKey() {
        return StationKey.given("station", station);
    }

    /** Validates that the request has exactly one complete condition. An error names the field at fault. */
    AlertCondition condition(CodecLimits limits) {
        List<String> given = Stream.of(
                        below == null ? "" : "below",
                        above == null ? "" : "above",
                        channel == null || below != null || above != null ? "" : "channel",
                        silentFor == null ? "" : "silentFor",
                        Boolean.TRUE.equals(flight) ? "flight" : "")
                .filter(field -> !field.isEmpty())
                .toList();
        if (given.size() != 1) {
            String problem =
                    given.isEmpty() ? "no condition" : "more than one condition (" + String.join(", ", given) + ")";
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST, "The rule has " + problem + "; it must have one of " + CONDITIONS);
        }
        if (silentFor == null && !given.contains("flight")) {
            return threshold(limits);
        }
        if (lasting != null || margin != null) {
            throw new InvalidFieldException(
                    margin == null ? "for" : "margin",
                    margin == null ? lasting : margin,
                    "left out of a rule without a channel");
        }
        checkDuration("silentFor", silentFor, Duration.ofSeconds(1));
        return new AlertCondition(null, null, null, null, null, silentFor, silentFor == null ? true : null);
    }

    @Override
    public String toString() {
        return "A rule for " + station;
    }

    private AlertCondition threshold(CodecLimits limits) {
        String key = ChannelCatalogue.parse("channel", channel).key();
        if (below == null && above == null) {
            throw new InvalidFieldException("below or above", null, "given with a channel");
        }
        if (margin != null && margin.signum() < 0) {
            throw new InvalidFieldException("margin", margin, "zero or more");
        }
        checkDuration("for", lasting, Duration.ZERO);
        return new AlertCondition(
                key,
                below == null ? null : limits.check("below", below),
                above == null ? null : limits.check("above", above),
                lasting,
                margin == null ? null : limits.check("margin", margin),
                null,
                null);
    }

    private static void checkDuration(String field, @Nullable String text, Duration min) {
        try {
            // A number without a unit is rejected, because it would be parsed as milliseconds.
            Duration length = text == null ? min : text.matches("[-+]?\\d+") ? null : AlertCondition.duration(text);
            if (length != null && length.compareTo(min) >= 0 && length.compareTo(MAX_DURATION) <= 0) {
                return;
            }
        } catch (IllegalArgumentException e) {
            // Rejected below.
        }
        throw new InvalidFieldException(
                field,
                text,
                "a duration such as 90s, 10m, 6h or 2d, from " + min.toSeconds() + "s to " + MAX_DURATION.toDays()
                        + "d");
    }
}
