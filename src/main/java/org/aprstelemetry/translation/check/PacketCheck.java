package org.aprstelemetry.translation.check;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** Gathers the findings of some packets, which it takes in the order of their arrival. It depends on nothing else. */
final class PacketCheck {

    private static final String ALTERED =
            "A gateway altered the packet, since a copy that came by another way is sound. The tracker needs no change";

    /** What is kept of a station, besides the bytes of its packets. */
    private static final int ENTRY_BYTES = 600;

    private final PacketDecoder decoder;
    private final RecentCopies recent = new RecentCopies(this::settle);
    private final GatewayDamage damage = new GatewayDamage();
    private final TelemetryCheck telemetry = new TelemetryCheck();
    private final Map<Key, Gathered> gathered = new LinkedHashMap<>();
    private long heapBytes;

    private record Key(String station, String code) {}

    private record Gathered(@Nullable String station, Fault fault, Occurrences occurrences) {}

    PacketCheck(PacketDecoder decoder) {
        this.decoder = decoder;
    }

    /** Takes definitions that the station sent before these packets. */
    void define(String key, ChannelScaling scaling) {
        telemetry.define(key, scaling);
    }

    /** Takes a line of a log, with what the log's reader had to say of it. */
    void add(LogEntry entry) {
        CheckedLine line = new CheckedLine(entry.line(), entry.packet(), entry.receivedAt());
        Packet packet = decoder.decode(entry.isWhole() ? entry.packet() : new byte[0]);
        String source = packet.header() == null ? null : packet.header().source();
        if (entry.warning() != null) {
            gather(source, new Fault(entry.warning(), Fault.Severity.ADVICE, 0, 0, null), line);
        }
        if (entry.error() != null) {
            gather(source, new Fault(entry.error(), Fault.Severity.ERROR, 0, 0, null), line);
        }
        if (entry.error() == null || packet.error() == null) {
            add(line, packet);
        }
    }

    void add(CheckedLine line, Packet packet) {
        boolean isSound = packet.error() == null && packet.warnings().isEmpty();
        recent.add(line, packet, isSound ? List.of() : decoder.faults(line.raw()));
        damage.add(line.raw(), packet);
        if (telemetry.add(line, packet)) {
            heapBytes += 3L * (ENTRY_BYTES + line.raw().length);
        }
    }

    /** An estimate of the memory that it holds, which grows with the number of stations. */
    long heapBytes() {
        return heapBytes;
    }

    /** Ends the check. The gravest findings come first, and then the most frequent. */
    List<Finding> findings() {
        recent.finish();
        Stream<Finding> single = gathered.values().stream().map(this::toFinding);
        return Stream.concat(single, telemetry.findings().stream())
                .sorted(comparing(Finding::severity).thenComparing(Finding::count, Comparator.reverseOrder()))
                .toList();
    }

    private Finding toFinding(Gathered found) {
        Fault fault = found.fault();
        Occurrences packets = found.occurrences();
        Packet first = decoder.decode(packets.first().raw());
        return damage.explain(packets.first().raw(), first, packets.count())
                .filter(reason -> fault.severity() == Fault.Severity.ERROR
                        && fault.notice().equals(first.error()))
                .map(reason -> new Notice(
                        fault.notice().code(),
                        reason + ", so this one was probably damaged on the way. If it leaves the tracker like this: "
                                + fault.notice().message()))
                .map(notice -> packets.toFinding(found.station(), notice, Fault.Severity.ADVICE, null))
                .orElseGet(() -> packets.toFinding(found.station(), fault.notice(), fault.severity(), fault.fixed()));
    }

    private void settle(RecentCopies.Copy copy) {
        Set<String> codes = new HashSet<>();
        for (Fault fault : copy.faults()) {
            if (codes.add(fault.notice().code())) {
                gather(
                        copy.source(),
                        copy.wasAltered(fault)
                                ? new Fault(
                                        new Notice(fault.notice().code(), ALTERED), Fault.Severity.ADVICE, 0, 0, null)
                                : fault,
                        copy.line());
            }
        }
    }

    /** Where one code has several severities, only the packets of the gravest count. */
    private void gather(@Nullable String station, Fault fault, CheckedLine line) {
        Key key = new Key(
                station == null ? StationKey.NO_STATION : StationKey.of(station),
                fault.notice().code());
        Gathered known = gathered.get(key);
        if (known == null || fault.severity().compareTo(known.fault().severity()) < 0) {
            gathered.put(key, new Gathered(station, fault, new Occurrences(line)));
            heapBytes += ENTRY_BYTES + 4L * line.raw().length;
        } else if (fault.severity() == known.fault().severity()) {
            known.occurrences().add(line);
        }
    }
}
