package org.aprstelemetry.notification.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * What Home Assistant is told about one channel. Each station is a device, and each of its channels an entity.
 *
 * @param decimals how many decimals to show
 * @param onValue the value at which a bit is on
 * @param unitIsKnown false for telemetry whose {@code UNIT.} has not been heard
 */
record HomeAssistantDiscovery(Channel channel, ChannelLabel label, int decimals, int onValue, boolean unitIsKnown) {
    private static final int MAX_DECIMALS = 4;

    /** Heights and speeds come in feet and knots, so their decimals are those of the conversion. */
    private static final Map<Channel, Integer> FIXED_DECIMALS =
            Map.of(ChannelCatalogue.ALTITUDE, 0, ChannelCatalogue.SPEED, 0);

    /** {@code decimalsSoFar} keeps the precision from falling when a value happens to be whole. */
    static HomeAssistantDiscovery of(Channel channel, BigDecimal value, ChannelScaling scaling, int decimalsSoFar) {
        int decimals = (channel.origin() == Channel.Origin.ANALOG ? value : Decimals.shortest(value)).scale();
        return new HomeAssistantDiscovery(
                channel,
                scaling.label(channel),
                FIXED_DECIMALS.getOrDefault(channel, Math.min(MAX_DECIMALS, Math.max(decimals, decimalsSoFar))),
                isBit(channel)
                        ? requireNonNullElse(scaling.bitSense(), 0xFF) >> ChannelCatalogue.BITS.indexOf(channel) & 1
                        : 0,
                !channel.origin().isTelemetry() || !scaling.units().isEmpty());
    }

    static String topic(String station, Channel channel) {
        return String.join(
                "/",
                "homeassistant",
                isBit(channel) ? "binary_sensor" : "sensor",
                nodeId(station),
                objectId(channel),
                "config");
    }

    MqttMessage message(String station, JsonMapper json) {
        String nodeId = nodeId(station);
        ObjectNode config = json.createObjectNode()
                .put("name", label.name())
                .put("unique_id", nodeId + "_" + objectId(channel))
                .put("state_topic", MqttMessage.channelTopic(station, channel))
                .put("availability_topic", MqttMessage.STATUS_TOPIC);
        config.putObject("device").put("name", station).putArray("identifiers").add(nodeId);
        config.putObject("origin").put("name", "aprs-telemetry");
        if (isBit(channel)) {
            config.put("payload_on", String.valueOf(onValue)).put("payload_off", String.valueOf(1 - onValue));
            // An entity that starts disabled stays so when its name comes, so a bit without one is only put aside.
            if (label.name().equals(channel.name())) {
                config.put("entity_category", "diagnostic");
            }
        } else {
            SensorDeviceClass deviceClass = SensorDeviceClass.of(label);
            config.put("suggested_display_precision", decimals);
            // Statistics stop when their unit changes, so they do not start before it is known.
            if (unitIsKnown) {
                config.put("state_class", deviceClass.isDirection() ? "measurement_angle" : "measurement");
            }
            Optional.ofNullable(deviceClass.name()).ifPresent(name -> config.put("device_class", name));
            Optional.ofNullable(deviceClass.unit()).ifPresent(unit -> config.put("unit_of_measurement", unit));
        }
        return new MqttMessage(topic(station, channel), json.writeValueAsString(config), true);
    }

    private static boolean isBit(Channel channel) {
        return channel.origin() == Channel.Origin.BIT;
    }

    /** The key is in upper case, so the entities stay the same if an object's name changes its letter case. */
    private static String nodeId(String station) {
        return "aprs_"
                + MqttMessage.escaped(StationKey.of(station), '_', c -> c == '-' || Character.isLetterOrDigit(c));
    }

    private static String objectId(Channel channel) {
        return channel.key().replace('.', '_');
    }
}
