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
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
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

    /** Limits the memory that one request can use for the definitions in its log, in characters. */
    private static final int MAX_DEFINITION_CHARACTERS = 1 << 20;

    private static final byte[] NO_BYTES = {};

    private final PacketSource source;
    private final PacketDecoder decoder;
    private final boolean explain;
    private final DefinitionService definitions;
    private final Instant now;
    private final Cache<String, DefinitionTimeline> stored = Caffeine.newBuilder()
            .maximumWeight(20_000)
            .<String, DefinitionTimeline>weigher((key, timeline) -> timeline.size())
            .executor(Runnable::run)
            .build();

    /** Each station's latest definitions from earlier lines. */
    private final Cache<String, Map<Definition.Kind, Definition>> earlier = Caffeine.newBuilder()
            .maximumWeight(MAX_DEFINITION_CHARACTERS)
            .<String, Map<Definition.Kind, Definition>>weigher((key, byKind) -> byKind.values().stream()
                    .mapToInt(definition -> definition.text().length())
                    .sum())
            .executor(Runnable::run)
            .build();

    /** The range of definitions to load. The latest ones are enough until a line with a timestamp appears. */
    private TimeRange range = TimeRange.END;

    LogDecoder(
            PacketSource source, PacketDecoder decoder, boolean explain, DefinitionService definitions, Instant now) {
        this.explain = explain;
        this.now = now;
        this.source = source;
        this.decoder = decoder;
        this.definitions = definitions;
    }

    /** A line whose packet is decoded and scaled. */
    record Result(
            LogEntry entry,
            Packet packet,
            ChannelScaling scaling,
            @Nullable ScaledTelemetry telemetry,
            List<Fault> faults) {
        /** The length of the text copied from definitions, which can be much longer than the line itself. */
        int labelLength() {
            return telemetry == null
                    ? 0
                    : length(telemetry.names()) + length(telemetry.units()) + length(telemetry.flags());
        }

        private static int length(@Nullable List<String> labels) {
            return labels == null ? 0 : labels.stream().mapToInt(String::length).sum();
        }
    }

    /** Returns the next chunk of results, or an empty list at the end of the input. */
    List<Result> next() throws IOException {
        List<LogEntry> entries = source.next(CHUNK_LINES, CHUNK_BYTES);
        List<Packet> packets = entries.stream()
                .map(entry -> entry.isWhole() ? entry.packet() : NO_BYTES)
                .map(explain ? decoder::explain : decoder::decode)
                .toList();
        Set<String> measuring = packets.stream()
                .filter(LogDecoder::hasChannels)
                .map(StationKey::of)
                .collect(toSet());
        if (range.equals(TimeRange.END) && entries.stream().anyMatch(entry -> entry.receivedAt() != null)) {
            range = TimeRange.ALL;
            stored.invalidateAll();
        }
        Map<String, DefinitionTimeline> timelines = stored.getAll(
                measuring, missing -> definitions.of(missing.stream().collect(toMap(key -> key, key -> range))));
        List<Result> results = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            Packet packet = packets.get(i);
            remember(packet);
            ChannelScaling scaling = scaling(packet, entries.get(i).receivedAt(), timelines);
            Telemetry telemetry = packet.telemetry();
            results.add(new Result(
                    entries.get(i),
                    packet,
                    scaling,
                    telemetry == null ? null : scaling.scale(telemetry),
                    explain && entries.get(i).error() == null
                            ? decoder.faults(entries.get(i).packet())
                            : List.of()));
        }
        return results;
    }

    private void remember(Packet packet) {
        Definition definition = packet.definition();
        if (definition != null) {
            Map<Definition.Kind, Definition> byKind = new EnumMap<>(Definition.Kind.class);
            byKind.putAll(earlierDefinitions(StationKey.of(packet)));
            byKind.put(definition.kind(), definition);
            earlier.put(StationKey.of(packet), byKind);
        }
    }

    private static boolean hasChannels(Packet packet) {
        return packet.station() != null
                && (packet.telemetry() != null
                        || packet.weather() != null
                        || !packet.readings().isEmpty());
    }

    private ChannelScaling scaling(Packet packet, @Nullable Instant time, Map<String, DefinitionTimeline> timelines) {
        if (!hasChannels(packet)) {
            return ChannelScaling.NONE;
        }
        ChannelScaling scaling = timelines
                .getOrDefault(StationKey.of(packet), DefinitionTimeline.EMPTY)
                .at(requireNonNullElse(time, now));
        for (Definition definition : earlierDefinitions(StationKey.of(packet)).values()) {
            scaling = scaling.with(definition);
        }
        return scaling;
    }

    private Map<Definition.Kind, Definition> earlierDefinitions(String key) {
        return requireNonNullElse(earlier.getIfPresent(key), Map.of());
    }
}
