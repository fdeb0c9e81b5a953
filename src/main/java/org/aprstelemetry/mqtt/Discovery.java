package org.aprstelemetry.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.aprstelemetry.channels.Channel;
import org.aprstelemetry.channels.Channels;
import org.aprstelemetry.definitions.ChannelLabel;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.stations.StationKey;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Home Assistant's discovery messages: a device for each station, and an entity for each channel. */
final class Discovery {
    /** Renders nothing for a row that lacks the channel or is late, and Home Assistant then keeps the state. */
    private static final String TEMPLATE =
            "{% if 'KEY' in value_json['values'] and not value_json['late'] %}{{ value_json['values']['KEY'] }}{% endif %}";

    private final JsonMapper json;

    Discovery(JsonMapper json) {
        this.json = json;
    }

    Publication of(String station, Channel channel, Scaling scaling) {
        // In capitals, so that the entities stay when an object is spelt another way.
        String node = "aprs_"
                + Publication.escaped(StationKey.of(station), '_', c -> c == '-' || Character.isLetterOrDigit(c));
        String object = channel.key().replace('.', '_');
        ChannelLabel label = scaling.label(channel);
        ObjectNode config = json.createObjectNode()
                .put("name", label.name())
                .put("unique_id", node + "_" + object)
                .put("state_topic", Publication.readingsTopic(station))
                .put("availability_topic", Publication.STATUS_TOPIC)
                .put("value_template", TEMPLATE.replace("KEY", channel.key()));
        config.putObject("device").put("name", station).putArray("identifiers").add(node);
        config.putObject("origin").put("name", "aprs-telemetry");

        boolean bit = channel.origin() == Channel.Origin.BIT;
        if (bit) {
            int on = requireNonNullElse(scaling.bitSense(), 0xFF) >> Channels.BITS.indexOf(channel) & 1;
            config.put("payload_on", String.valueOf(on))
                    .put("payload_off", String.valueOf(1 - on))
                    .put("enabled_by_default", !label.name().equals(channel.name()));
        } else {
            DeviceClass kind = DeviceClass.of(label);
            config.put("state_class", "measurement");
            Optional.ofNullable(kind.name()).ifPresent(name -> config.put("device_class", name));
            Optional.ofNullable(kind.unit()).ifPresent(unit -> config.put("unit_of_measurement", unit));
        }
        return new Publication(
                String.join("/", "homeassistant", bit ? "binary_sensor" : "sensor", node, object, "config"),
                json.writeValueAsString(config),
                true);
    }
}
