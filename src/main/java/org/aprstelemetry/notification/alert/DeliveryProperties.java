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
 * @param giveUpAfter how long a message is tried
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

    /** After this an instance that began an attempt is taken for dead. */
    Duration lease() {
        return timeout.plusSeconds(5);
    }
}
