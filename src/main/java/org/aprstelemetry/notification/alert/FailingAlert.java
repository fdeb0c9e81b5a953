package org.aprstelemetry.notification.alert;

import org.jspecify.annotations.Nullable;

/**
 * A rule whose messages are not getting through.
 *
 * @param id its name
 * @param station the station that it watches
 * @param lastError the cause of the last failed attempt
 * @param waiting how many messages are yet to be delivered
 */
public record FailingAlert(
        String id, String station, @Nullable String lastError, long waiting) {}
