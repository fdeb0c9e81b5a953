package org.aprstelemetry.notification.alert;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;

/**
 * What makes a rule fire.
 *
 * @param channel the key of the channel that it watches
 * @param below it fires at a reading less than this
 * @param above it fires at a reading greater than this
 *
 * @param margin how far back a reading must be to resolve it
 * @param silentFor it fires when nothing has been heard for this long
 * @param flight it fires at a launch, a burst and a landing
 */
@Embeddable
record AlertCondition(
        @Nullable String channel,
        @Nullable BigDecimal below,
        @Nullable BigDecimal above,

        @JsonProperty("for") @Schema(description = LASTING) @Nullable
        String lasting,

        @Nullable BigDecimal margin,
        @Nullable String silentFor,
        @Nullable Boolean flight) {
    /** Javadoc cannot describe a field whose name is a keyword of Java. */
    static final String LASTING = "how long the readings must have been beyond the value, such as 10m";

    static Duration duration(@Nullable String text) {
        return text == null ? Duration.ZERO : DurationStyle.detectAndParse(text);
    }

    BigDecimal threshold() {
        return requireNonNullElse(below, above);
    }

    /** How far a reading is beyond the threshold; negative on the good side. */
    BigDecimal excess(BigDecimal value) {
        return below == null ? value.subtract(threshold()) : below.subtract(value);
    }

    boolean isCleared(BigDecimal value) {
        return excess(value).add(requireNonNullElse(margin, BigDecimal.ZERO)).signum() <= 0;
    }

    /** Whether the two differ at most in their numbers. */
    boolean watchesSameAs(AlertCondition other) {
        return Objects.equals(channel, other.channel)
                && (below == null) == (other.below == null)
                && Objects.equals(flight, other.flight);
    }
}
