package org.aprstelemetry.notification.alert;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/**
 * A rule, its state and its deliveries.
 *
 * @param id its name
 * @param station the station that it watches
 * @param condition what makes it fire
 * @param state firing or ok; a flight rule is firing from the launch to the landing
 * @param since when it last fired or resolved, or else when it was created
 * @param webhook where its messages go
 */
record AlertView(
        String id,
        String station,
        @JsonUnwrapped AlertCondition condition,
        String state,
        Instant since,
        @JsonUnwrapped WebhookStatus webhook) {}
