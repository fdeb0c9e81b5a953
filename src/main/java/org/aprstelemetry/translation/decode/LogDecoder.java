package org.aprstelemetry.translation.decode;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/** Decodes the lines of one request, a chunk at a time so that stored definitions are read with few queries. */
final class LogDecoder {
    private static final int CHUNK_LINES = 2048;
    private static final int CHUNK_BYTES = 1 << 18;

    /** Bounds what one request can make the service remember, in characters of definitions. */
    private static final int MOST_REMEMBERED = 1 << 20;

    private static final byte[] NOTHING = {};

    private final PacketSource source;
    private final Function<byte[], Packet> decoder;
    private final DefinitionService definitions;
    private final Cache<String, DefinitionTimeline> stored = Caffeine.newBuilder()
            .maximumWeight(20_000)
            .<String, DefinitionTimeline>weigher((key, timeline) -> timeline.size())
            .executor(Runnable::run)
            .build();

    /** Each station's latest definitions from earlier lines. */
    private final Cache<String, Map<Definition.Kind, Definition>> earlier = Caffeine.newBuilder()
            .maximumWeight(MOST_REMEMBERED)
            .<String, Map<Definition.Kind, Definition>>weigher((key, heard) -> heard.values().stream()
                    .mapToInt(definition -> definition.text().length())
                    .sum())
            .executor(Runnable::run)
            .build();

    /** Lines without times need only the latest definitions. */
    private TimeRange range = TimeRange.END;

    LogDecoder(PacketSource source, Function<byte[], Packet> decoder, DefinitionService definitions) {
        this.source = source;
        this.decoder = decoder;
        this.definitions = definitions;
    }

    /** A line whose packet is decoded and scaled. */
    record Result(LogEntry entry, Packet packet, @Nullable ScaledTelemetry readings) {
        /** The characters that it repeats from definitions, which the length of its own line does not bound. */
        int labelLength() {
            return readings == null
                    ? 0
                    : length(readings.names()) + length(readings.units()) + length(readings.flags());
        }

        private static int length(@Nullable List<String> labels) {
            return labels == null ? 0 : labels.stream().mapToInt(String::length).sum();
        }
    }

    /** The next results; none at the end. */
    List<Result> next() throws IOException {
        List<LogEntry> entries = source.next(CHUNK_LINES, CHUNK_BYTES);
        List<Packet> packets = entries.stream()
                .map(entry -> decoder.apply(entry.isWhole() ? entry.packet() : NOTHING))
                .toList();
        Set<String> reporting = packets.stream()
                .filter(packet -> packet.telemetry() != null && packet.station() != null)
                .map(StationKey::of)
                .collect(toSet());
        if (range.equals(TimeRange.END) && entries.stream().anyMatch(entry -> entry.receivedAt() != null)) {
            range = TimeRange.ALL;
            stored.invalidateAll();
        }
        Map<String, DefinitionTimeline> timelines = stored.getAll(
                reporting, missing -> definitions.of(missing.stream().collect(toMap(key -> key, key -> range))));
        List<Result> results = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            Packet packet = packets.get(i);
            remember(packet);
            results.add(new Result(
                    entries.get(i), packet, scale(packet, entries.get(i).receivedAt(), timelines)));
        }
        return results;
    }

    private void remember(Packet packet) {
        Definition definition = packet.definition();
        if (definition != null) {
            Map<Definition.Kind, Definition> heard = new EnumMap<>(Definition.Kind.class);
            heard.putAll(heard(StationKey.of(packet)));
            heard.put(definition.kind(), definition);
            earlier.put(StationKey.of(packet), heard);
        }
    }

    private @Nullable ScaledTelemetry scale(
            Packet packet, @Nullable Instant time, Map<String, DefinitionTimeline> timelines) {
        Telemetry telemetry = packet.telemetry();
        if (telemetry == null) {
            return null;
        }
        ChannelScaling scaling = timelines
                .getOrDefault(StationKey.of(packet), DefinitionTimeline.EMPTY)
                .at(requireNonNullElse(time, Instant.MAX));
        for (Definition definition : heard(StationKey.of(packet)).values()) {
            scaling = scaling.with(definition);
        }
        return scaling.read(telemetry);
    }

    private Map<Definition.Kind, Definition> heard(String key) {
        return requireNonNullElse(earlier.getIfPresent(key), Map.of());
    }
}
