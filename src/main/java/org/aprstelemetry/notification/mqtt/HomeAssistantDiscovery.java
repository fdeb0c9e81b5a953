package org.aprstelemetry.notification.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Builds Home Assistant's discovery messages: a device for each station, and an entity for each channel. */
final class HomeAssistantDiscovery {
    /** Renders nothing for a row that is late or lacks the channel, so Home Assistant keeps the previous state. */
    private static final String VALUE_TEMPLATE =
            "{% if 'KEY' in value_json['values'] and not value_json['late'] %}{{ value_json['values']['KEY'] }}{% endif %}";

    private HomeAssistantDiscovery() {}

    static MqttMessage of(String station, Channel channel, ChannelScaling scaling, JsonMapper json) {
        // The key is in upper case, so the entities stay the same if an object's name changes its letter case.
        String nodeId = "aprs_"
                + MqttMessage.escaped(StationKey.of(station), '_', c -> c == '-' || Character.isLetterOrDigit(c));
        String objectId = channel.key().replace('.', '_');
        ChannelLabel label = scaling.label(channel);
        ObjectNode config = json.createObjectNode()
                .put("name", label.name())
                .put("unique_id", nodeId + "_" + objectId)
                .put("state_topic", MqttMessage.readingsTopic(station))
                .put("availability_topic", MqttMessage.STATUS_TOPIC)
                .put("value_template", VALUE_TEMPLATE.replace("KEY", channel.key()));
        config.putObject("device").put("name", station).putArray("identifiers").add(nodeId);
        config.putObject("origin").put("name", "aprs-telemetry");

        boolean isBit = channel.origin() == Channel.Origin.BIT;
        if (isBit) {
            int sense = requireNonNullElse(scaling.bitSense(), 0xFF) >> ChannelCatalogue.BITS.indexOf(channel) & 1;
            config.put("payload_on", String.valueOf(sense))
                    .put("payload_off", String.valueOf(1 - sense))
                    .put("enabled_by_default", !label.name().equals(channel.name()));
        } else {
            SensorDeviceClass deviceClass = SensorDeviceClass.of(label);
            config.put("state_class", "measurement");
            Optional.ofNullable(deviceClass.name()).ifPresent(name -> config.put("device_class", name));
            Optional.ofNullable(deviceClass.unit()).ifPresent(unit -> config.put("unit_of_measurement", unit));
        }
        return new MqttMessage(
                String.join("/", "homeassistant", isBit ? "binary_sensor" : "sensor", nodeId, objectId, "config"),
                json.writeValueAsString(config),
                true);
    }
}
