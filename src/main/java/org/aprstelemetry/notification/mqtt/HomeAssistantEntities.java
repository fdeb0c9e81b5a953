package org.aprstelemetry.notification.mqtt;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.query.reading.HistoryRow;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps each channel's discovery message and latest value retained at the broker, which is all that Home Assistant
 * knows after its restart. It remembers what was sent, and sends only what has changed.
 */
final class HomeAssistantEntities {
    /** This is about all the channels of the world, and takes some 15 MB. Beyond it, messages are merely sent again. */
    private static final int MAX_REMEMBERED = 70_000;

    private final Cache<StationChannel, Sent> sent = Caffeine.newBuilder()
            .maximumSize(MAX_REMEMBERED)
            .executor(Runnable::run)
            .build();
    private final JsonMapper json;

    private record StationChannel(String station, Channel channel) {}

    private record Sent(HomeAssistantDiscovery discovery, BigDecimal value) {}

    HomeAssistantEntities(JsonMapper json) {
        this.json = json;
    }

    List<MqttMessage> update(String station, HistoryRow row) {
        List<MqttMessage> messages = new ArrayList<>();
        row.values().forEach((channel, value) -> {
            StationChannel entity = new StationChannel(station, channel);
            Sent before = sent.getIfPresent(entity);
            HomeAssistantDiscovery discovery = HomeAssistantDiscovery.of(
                    channel,
                    value,
                    row.scaling(),
                    before == null ? 0 : before.discovery().decimals());
            if (before == null || !before.discovery().equals(discovery)) {
                messages.add(discovery.message(station, json));
            }
            if (before == null || before.value().compareTo(value) != 0) {
                messages.add(new MqttMessage(
                        MqttMessage.channelTopic(station, channel),
                        Decimals.shortest(value).toPlainString(),
                        true));
            }
            sent.put(entity, new Sent(discovery, value));
        });
        return messages;
    }

    /** An earlier run may have announced any channel of these kinds, so all of them are removed. */
    List<MqttMessage> remove(String station, Set<Channel.Origin> origins) {
        List<MqttMessage> messages = new ArrayList<>();
        for (Channel channel : ChannelCatalogue.ALL) {
            if (sent.asMap().remove(new StationChannel(station, channel)) != null
                    || origins.contains(channel.origin())) {
                messages.add(MqttMessage.removal(HomeAssistantDiscovery.topic(station, channel)));
                messages.add(MqttMessage.removal(MqttMessage.channelTopic(station, channel)));
            }
        }
        return messages;
    }

    void forgetAll() {
        sent.invalidateAll();
    }
}
