package org.aprstelemetry.notification.alert;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.model.flight.FlightMilestone;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * The body of a webhook message. No field is named "channel", since Slack and Mattermost would post to that channel.
 *
 * @param reading the key of the channel
 * @param event launch, burst, landing or test
 */
record AlertEvent(
        String alert,
        String station,
        String state,
        Instant time,
        String text,
        @Nullable String reading,
        @Nullable BigDecimal value,
        @Nullable String event) {
    static AlertEvent ofReading(Alert rule, String station, ChannelLabel label, BigDecimal value) {
        AlertCondition condition = rule.condition();
        String side = (rule.isFiring() ? "" : "no longer ") + (condition.below() == null ? "above" : "below");
        String text = "%s: %s is %s, %s %s."
                .formatted(
                        sanitise(station),
                        sanitise(label.name()),
                        withUnit(value, label),
                        side,
                        withUnit(condition.threshold(), label));
        return new AlertEvent(
                rule.id(), station, state(rule), rule.since(), text, label.key(), Decimals.shortest(value), null);
    }

    static AlertEvent ofSilence(Alert rule, String station) {
        String text = sanitise(station)
                + (rule.isFiring()
                        ? " has not been heard for " + rule.condition().silentFor() + "."
                        : " is heard again.");
        return new AlertEvent(rule.id(), station, state(rule), rule.since(), text, null, null, null);
    }

    static AlertEvent ofFlight(Alert rule, String station, FlightMilestone milestone, Flight flight) {
        Flight.Waypoint at = milestone.at();
        Flight.Prediction landing = flight.predictedLanding();
        String location = coordinates(at.latitude(), at.longitude());
        String text = sanitise(station)
                + switch (milestone.kind()) {
                    case LAUNCH -> " was launched from " + location;
                    case BURST ->
                        " has burst at " + Math.round(at.altitudeM()) + " m"
                                + (landing == null
                                        ? ""
                                        : ", and should land near "
                                                + coordinates(landing.latitude(), landing.longitude()));
                    case LANDING -> " has landed at " + location;
                };
        String event = milestone.kind().toString();
        return new AlertEvent(rule.id(), station, "firing", at.time(), text + ".", null, null, event);
    }

    static AlertEvent ofTest(Alert rule, String station, Instant now) {
        String text = "This is a test of the alert " + rule.id() + " for " + sanitise(station) + ".";
        return new AlertEvent(rule.id(), station, state(rule), now, text, null, null, "test");
    }

    /** Anyone on the air can name a channel or an object, so this disables chat mentions, links and markup. */
    private static String sanitise(String untrusted) {
        return StringUtils.replaceChars(untrusted, "@<>[]`", "＠‹›()'")
                .replaceAll("[\\p{Cc}\\p{Cf}]", " ")
                .replace("://", ": //");
    }

    private static String state(Alert rule) {
        return rule.isFiring() ? "firing" : "resolved";
    }

    private static String withUnit(BigDecimal value, ChannelLabel label) {
        return Decimals.shortest(value).toPlainString() + (label.unit() == null ? "" : " " + sanitise(label.unit()));
    }

    private static String coordinates(double latitude, double longitude) {
        return String.format(Locale.ROOT, "%.5f, %.5f", latitude, longitude);
    }
}
