package org.aprstelemetry.stations;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One station's share of a batch, while the station is locked. Each step of ingest reads it and adds what it finds. */
public final class StationBatch {
    private final String key;
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Reception> receptions = new ArrayList<>();
    private StationState stored = StationState.UNKNOWN;
    private long revision;
    private Set<ReceptionWriter.Moment> storedMoments = Set.of();
    private int knownPackets;
    private boolean reordered;
    private @Nullable Sighting position;

    private StationBatch(String key) {
        this.key = key;
    }

    /** The stations in the order of their keys, which is the order that indexes take fastest. */
    public static List<StationBatch> group(List<Reception> receptions) {
        Map<String, StationBatch> byKey = new HashMap<>();
        for (Reception reception : receptions) {
            byKey.computeIfAbsent(reception.key(), StationBatch::new).receptions.add(reception);
        }
        byKey.values().forEach(batch -> batch.receptions.sort(comparingLong(Reception::receivedAt)));
        return byKey.values().stream().sorted(comparing(StationBatch::key)).toList();
    }

    public String key() {
        return key;
    }

    /** In the order of arrival. */
    public List<Reception> receptions() {
        return receptions;
    }

    /** The station as it was before this batch. */
    public StationState stored() {
        return stored;
    }

    public List<Sighting> sightings() {
        return sightings;
    }

    public void add(Sighting sighting) {
        sightings.add(sighting);
        if (!sighting.late() && sighting.reception().fix() != null && sighting.time() >= positionTime()) {
            position = sighting;
        }
    }

    /** The station's latest position, if this batch changes it. */
    public @Nullable Sighting position() {
        return position;
    }

    public long positionTime() {
        return position == null ? stored.positionTime() : position.time();
    }

    /** Whether what was taken for the latest position may have turned out late, or a copy. */
    public boolean isPositionInDoubt() {
        return positionTime() != StationState.NEVER
                && (reordered || receptions.get(0).receivedAt() <= stored.lastHeard());
    }

    public void correctPosition(Sighting latest) {
        position = latest;
    }

    /** Notes that stored samples have moved. */
    public void markReordered() {
        reordered = true;
    }

    /** Revisions only grow, and keep up with the clock in milliseconds so that old ones can be told by their age. */
    public long nextRevision() {
        revision = Math.max(revision + 1, System.currentTimeMillis());
        return revision;
    }

    /** The revision of the station's history; 0 while it has none. */
    public long revision() {
        return revision;
    }

    void setStored(StationState state) {
        stored = state;
        revision = state.revision();
    }

    /** Whether receptions of this moment were stored before, for a moment that this batch has too. */
    public boolean hadReceptionsAt(long moment) {
        return storedMoments.contains(new ReceptionWriter.Moment(key, moment));
    }

    /** How many decodable packets of the batch were stored before. */
    public int knownPackets() {
        return knownPackets;
    }

    /** Keeps only the receptions that pass the test, which sees them in order. */
    void keepNew(Set<ReceptionWriter.Moment> stored, Predicate<Reception> isNew) {
        storedMoments = stored;
        receptions.removeIf(reception -> {
            boolean known = !isNew.test(reception);
            knownPackets += known && reception.packet().error() == null && !key.equals(StationKey.NOBODY) ? 1 : 0;
            return known;
        });
    }
}
