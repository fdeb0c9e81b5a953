package org.aprstelemetry.translation.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** Finds what only several packets show: a station's samples beside each other, and beside its definitions. */
final class TelemetryCheck {

    private static final Notice NO_DEFINITIONS = new Notice(
            "no-definitions",
            "None of these packets defines the station's telemetry, so receivers may show raw values. Send PARM., UNIT., EQNS. and BITS. as messages to the station itself, about once an hour (APRS101 chapter 13)");

    private final Map<String, Samples> samples = new LinkedHashMap<>();
    private final Map<String, ChannelScaling> definitions = new HashMap<>();

    /** By the key of the sender. */
    private final Map<String, SentToOther> sentToOthers = new HashMap<>();

    /** The definitions that a station has sent to the first other addressee. {@code start} is that of the first one's text. */
    private record SentToOther(String addressee, int start, Occurrences messages) {}

    private static final class Samples {
        private final String station;
        private final Map<Telemetry.Format, SampleRuns> runs = new EnumMap<>(Telemetry.Format.class);
        private final Occurrences all;
        private @Nullable Occurrences blocks;
        private int channelsInBlocks;
        private boolean hasBits;
        private boolean lastChannelFitsAByte = true;

        Samples(String station, CheckedLine first) {
            this.station = station;
            this.all = new Occurrences(first);
        }
    }

    void define(String key, ChannelScaling scaling) {
        if (!scaling.equals(ChannelScaling.NONE)) {
            definitions.put(key, scaling);
        }
    }

    /** Returns whether it now holds one more station. */
    boolean add(CheckedLine line, Packet packet) {
        int before = samples.size() + definitions.size() + sentToOthers.size();
        Definition definition = packet.definition();
        Telemetry sample = packet.telemetry();
        if (definition != null) {
            addDefinition(line, packet, definition);
        } else if (sample != null && packet.station() != null) {
            addSample(line, packet, sample);
        }
        return samples.size() + definitions.size() + sentToOthers.size() > before;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        samples.forEach((key, station) -> {
            ChannelScaling scaling = definitions.get(key);
            Stream.of(
                            stuckCounter(station),
                            pinnedChannels(station, requireNonNullElse(scaling, ChannelScaling.NONE)),
                            scaling == null ? undefined(key, station) : misplacedBits(station, scaling))
                    .flatMap(Optional::stream)
                    .forEach(findings::add);
        });
        return findings;
    }

    private void addDefinition(CheckedLine line, Packet packet, Definition definition) {
        String addressee = StationKey.of(packet);
        String sender = StationKey.of(requireNonNull(packet.header()).source());
        definitions.put(
                addressee,
                definitions.getOrDefault(addressee, ChannelScaling.NONE).with(definition));
        SentToOther sent = sentToOthers.get(sender);
        if (sent == null && !addressee.equals(sender)) {
            sentToOthers.put(sender, new SentToOther(addressee, packet.informationStart(), new Occurrences(line)));
        } else if (sent != null && sent.addressee().equals(addressee)) {
            sent.messages().add(line);
        }
    }

    private void addSample(CheckedLine line, Packet packet, Telemetry sample) {
        boolean isFirst = !samples.containsKey(StationKey.of(packet));
        Samples station = samples.computeIfAbsent(
                StationKey.of(packet), any -> new Samples(requireNonNull(packet.station()), line));
        if (!station.runs
                .computeIfAbsent(sample.format(), any -> new SampleRuns())
                .add(line, sample, packet.position())) {
            return;
        }
        if (!isFirst) {
            station.all.add(line);
        }
        station.hasBits |= sample.bits() != null;
        if (sample.format() == Telemetry.Format.BASE91) {
            if (station.blocks == null) {
                station.blocks = new Occurrences(line);
            } else {
                station.blocks.add(line);
            }
            station.channelsInBlocks =
                    Math.max(station.channelsInBlocks, sample.raw().size());
            station.lastChannelFitsAByte &=
                    requireNonNull(sample.raw().get(sample.raw().size() - 1)).intValue() <= 0xFF;
        }
    }

    private static Optional<Finding> stuckCounter(Samples station) {
        return station.runs.values().stream()
                .flatMap(runs -> Stream.ofNullable(runs.stuckCounter()))
                .findFirst()
                .map(stuck -> stuck.samples()
                        .toFinding(
                                station.station,
                                new Notice(
                                        "counter-stuck",
                                        "The sequence stays at " + stuck.value()
                                                + " while the readings change, so receivers cannot tell a new sample from a copy, or count lost ones. Add 1 for each packet, and keep it across sleeps (Base91 3.6, APRS101 chapter 13)"),
                                Fault.Severity.WARNING,
                                null));
    }

    private static Optional<Finding> pinnedChannels(Samples station, ChannelScaling scaling) {
        return station.runs.values().stream()
                .map(runs -> runs.pinnedChannels(scaling))
                .filter(pinned -> !pinned.isEmpty())
                .findFirst()
                .map(pinned -> requireNonNull(pinned.get(pinned.firstKey()))
                        .samples()
                        .toFinding(
                                station.station,
                                new Notice(
                                        "channel-pinned",
                                        pinned.entrySet().stream()
                                                        .map(each -> "Channel " + (each.getKey() + 1) + " stays at "
                                                                + each.getValue()
                                                                        .value())
                                                        .collect(joining(". "))
                                                + ". That is the end of a range, so the reading may lie beyond it, or the input may be unconnected. Check the sensor, or widen the range and its equation (Base91 3.5)"),
                                Fault.Severity.ADVICE,
                                null));
    }

    private Optional<Finding> undefined(String key, Samples station) {
        SentToOther sent = sentToOthers.get(key);
        if (sent == null || samples.containsKey(sent.addressee())) {
            return station.all.count() < 2
                    ? Optional.empty()
                    : Optional.of(station.all.toFinding(station.station, NO_DEFINITIONS, Fault.Severity.ADVICE, null));
        }
        // A station may define a different callsign's telemetry on purpose, but hardly a silent SSID of its own.
        boolean isSibling = StationKey.withoutSsid(key).equals(StationKey.withoutSsid(sent.addressee()));
        return Optional.of(sent.messages()
                .toFinding(
                        station.station,
                        new Notice(
                                "definitions-for-another-station",
                                "The definitions are addressed to " + sent.addressee()
                                        + ", but the telemetry comes from " + station.station
                                        + ", so receivers show its raw values. Address them to " + station.station
                                        + ", SSID and all (APRS101 chapter 13)"),
                        isSibling ? Fault.Severity.ERROR : Fault.Severity.ADVICE,
                        isSibling ? readdressed(sent, station.station) : null));
    }

    private static byte[] readdressed(SentToOther sent, String station) {
        String packet = new String(sent.messages().first().raw(), ISO_8859_1);
        return (packet.substring(0, sent.start())
                        + ":%-9s".formatted(station)
                        + packet.substring(packet.indexOf(':', sent.start() + 1)))
                .getBytes(ISO_8859_1);
    }

    /** A block that has more channels than have names, where bits are defined, has the bits in its last channel. */
    private static Optional<Finding> misplacedBits(Samples station, ChannelScaling scaling) {
        List<String> names = scaling.names();
        int last = station.channelsInBlocks - 1;
        // A BITS. message with one sense for all is often sent only for its title.
        Integer sense = scaling.bitSense();
        boolean definesBits = Math.max(names.size(), scaling.units().size()) > Telemetry.ANALOG_CHANNELS
                || (sense != null && sense != 0 && sense != 0xFF);
        if (station.blocks == null || station.hasBits || !definesBits) {
            return Optional.empty();
        }
        boolean isMisplaced =
                !names.isEmpty() && (last >= names.size() || names.get(last).isEmpty()) && station.lastChannelFitsAByte;
        String fault = isMisplaced
                ? "The bits seem to be sent as channel " + (last + 1)
                        + ", which has no name, so receivers read them as an analog value."
                : "The definitions describe bits, but the blocks have none.";
        return Optional.of(station.blocks.toFinding(
                station.station,
                new Notice(
                        "bits-without-five-channels",
                        fault
                                + " Send the bits last, after all five channels, with !! for each that is unused (Base91 3.9)"),
                isMisplaced ? Fault.Severity.ERROR : Fault.Severity.ADVICE,
                null));
    }
}
