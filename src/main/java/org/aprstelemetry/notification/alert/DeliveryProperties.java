package org.aprstelemetry.notification.alert;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings under {@code aprs.alerts}.
 *
 * @param timeout how long a receiver may take to answer
 * @param giveUpAfter how long a failed message is retried
 */
@ConfigurationProperties("aprs.alerts")
record DeliveryProperties(
        @DefaultValue("15s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout,

        @DefaultValue("24h") @DurationUnit(ChronoUnit.HOURS) Duration giveUpAfter) {
    DeliveryProperties {
        if (timeout.toMillis() < 1 || giveUpAfter.isNegative()) {
            throw new IllegalArgumentException("timeout must be more than zero, and give-up-after no less");
        }
    }

    /** How long an instance may hold a webhook for one attempt. After that it is assumed to have crashed. */
    Duration lease() {
        return timeout.plusSeconds(5);
    }
}
