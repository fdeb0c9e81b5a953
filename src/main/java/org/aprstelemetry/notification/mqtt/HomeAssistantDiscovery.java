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

/** Home Assistant's discovery messages: a device for each station, and an entity for each channel. */
final class HomeAssistantDiscovery {
    /** Renders nothing for a row that lacks the channel or is late, and Home Assistant then keeps the state. */
    private static final String TEMPLATE =
            "{% if 'KEY' in value_json['values'] and not value_json['late'] %}{{ value_json['values']['KEY'] }}{% endif %}";

    private final JsonMapper json;

    HomeAssistantDiscovery(JsonMapper json) {
        this.json = json;
    }

    MqttMessage of(String station, Channel channel, ChannelScaling scaling) {
        // In capitals, so that the entities stay when an object is spelt another way.
        String node = "aprs_"
                + MqttMessage.escaped(StationKey.of(station), '_', c -> c == '-' || Character.isLetterOrDigit(c));
        String object = channel.key().replace('.', '_');
        ChannelLabel label = scaling.label(channel);
        ObjectNode config = json.createObjectNode()
                .put("name", label.name())
                .put("unique_id", node + "_" + object)
                .put("state_topic", MqttMessage.readingsTopic(station))
                .put("availability_topic", MqttMessage.STATUS_TOPIC)
                .put("value_template", TEMPLATE.replace("KEY", channel.key()));
        config.putObject("device").put("name", station).putArray("identifiers").add(node);
        config.putObject("origin").put("name", "aprs-telemetry");

        boolean bit = channel.origin() == Channel.Origin.BIT;
        if (bit) {
            int on = requireNonNullElse(scaling.bitSense(), 0xFF) >> ChannelCatalogue.BITS.indexOf(channel) & 1;
            config.put("payload_on", String.valueOf(on))
                    .put("payload_off", String.valueOf(1 - on))
                    .put("enabled_by_default", !label.name().equals(channel.name()));
        } else {
            SensorDeviceClass kind = SensorDeviceClass.of(label);
            config.put("state_class", "measurement");
            Optional.ofNullable(kind.name()).ifPresent(name -> config.put("device_class", name));
            Optional.ofNullable(kind.unit()).ifPresent(unit -> config.put("unit_of_measurement", unit));
        }
        return new MqttMessage(
                String.join("/", "homeassistant", bit ? "binary_sensor" : "sensor", node, object, "config"),
                json.writeValueAsString(config),
                true);
    }
}
