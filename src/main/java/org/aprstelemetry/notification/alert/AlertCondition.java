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
 * @param below the rule fires when a reading is less than this
 * @param above the rule fires when a reading is greater than this
 * @param margin how far a reading must be back on the good side of the threshold to resolve the rule
 * @param silentFor the rule fires when nothing has been heard for this long
 * @param flight whether the rule fires at a launch, a burst and a landing
 */
@Embeddable
record AlertCondition(
        @Nullable String channel,
        @Nullable BigDecimal below,
        @Nullable BigDecimal above,

        @JsonProperty("for") @Schema(description = FOR_DESCRIPTION) @Nullable
        String lasting,

        @Nullable BigDecimal margin,
        @Nullable String silentFor,
        @Nullable Boolean flight) {
    /** The OpenAPI description of "for". Javadoc cannot supply it, because that name is a Java keyword. */
    static final String FOR_DESCRIPTION = "how long the readings must have been beyond the value, such as 10m";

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

    /** Whether the two conditions differ only in their thresholds, margins or durations, if at all. */
    boolean watchesSameAs(AlertCondition other) {
        return Objects.equals(channel, other.channel)
                && (below == null) == (other.below == null)
                && Objects.equals(flight, other.flight);
    }
}
