package org.aprstelemetry.maintenance.deletion;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.origin.Import;
import org.aprstelemetry.storage.origin.OriginService;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;

/** Takes an import back in short transactions. If that is interrupted, asking again completes it. */
@Service
final class ImportDeletionService {
    private static final int RECEPTIONS_AT_ONCE = 5000;

    private final OriginService origins;
    private final StationService stations;
    private final ReceptionService receptions;
    private final DeletionService deletions;

    ImportDeletionService(
            OriginService origins, StationService stations, ReceptionService receptions, DeletionService deletions) {
        this.origins = origins;
        this.stations = stations;
        this.receptions = receptions;
        this.deletions = deletions;
    }

    /** Returns how many receptions were deleted. */
    long takeBack(Import finished) {
        long removed = 0;
        // A rebuild may move a reception to another station meanwhile, so the search is repeated until it finds none.
        for (List<ReceptionQuery> ranges = rangesOf(finished); !ranges.isEmpty(); ranges = rangesOf(finished)) {
            for (List<ReceptionQuery> group : groups(ranges)) {
                removed += deletions.takeBack(finished.id(), group);
            }
        }
        origins.delete(finished.id());
        return removed;
    }

    private List<ReceptionQuery> rangesOf(Import finished) {
        return finished.from() == null
                ? List.of()
                : stations.writeWithoutTimeLimit(
                        List.of(),
                        () -> receptions.rangesOf(
                                finished.id(), TimeRange.of(finished.from(), finished.to()), RECEPTIONS_AT_ONCE));
    }

    /** A group has stations of one lock, so that it blocks few writers. A station's full range is a group by itself. */
    private static List<List<ReceptionQuery>> groups(List<ReceptionQuery> ranges) {
        List<List<ReceptionQuery>> groups = new ArrayList<>();
        for (List<ReceptionQuery> ofOneLock : ranges.stream()
                .collect(groupingBy(range -> AdvisoryLocks.stripe(range.key())))
                .values()) {
            int room = 0;
            for (ReceptionQuery range : ofOneLock) {
                if (range.count() > room) {
                    groups.add(new ArrayList<>());
                    room = RECEPTIONS_AT_ONCE;
                }
                groups.get(groups.size() - 1).add(range);
                room -= range.count();
            }
        }
        return groups;
    }
}
