package org.aprstelemetry.query.reading;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.model.CalendarPeriod;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** One page of a calendar's periods. What comes before its start only tells where the rain's counters stood. */
final class CalendarGroups implements RowGroups {

    private final CalendarPeriod every;
    private final ZoneId zone;
    private final long start;
    private final int limit;
    private final boolean needsRain;
    private final List<Group> groups = new ArrayList<>();
    private final Rainfall rainBefore = new Rainfall();

    /** The period that was looked up last, which saves asking the calendar about each cell. */
    private TimeRange recent = new TimeRange(0, -1);

    private @Nullable Long next;

    /** A period that has readings or rain. */
    record Group(TimeRange period, GroupStatistics rows, Rainfall rain) {}

    CalendarGroups(CalendarPeriod every, ZoneId zone, long start, int limit, boolean needsRain) {
        this.every = every;
        this.zone = zone;
        this.start = start;
        this.limit = limit;
        this.needsRain = needsRain;
    }

    List<Group> groups() {
        return groups.stream()
                .filter(group -> group.rows().counts().count() > 0)
                .toList();
    }

    /** Where the next page starts, or null if this is the last. */
    @Nullable
    Long next() {
        return next;
    }

    @Override
    public boolean isInOne(TimeRange range) {
        return range.fromMicros() < start
                ? range.toMicros() < start
                : periodOf(range.fromMicros()).contains(range.toMicros());
    }

    @Override
    public void add(ChannelScaling scaling, RowStatistics rows) {
        groupAt(rows.range().fromMicros()).ifPresent(group -> group.rows().add(scaling, rows));
    }

    @Override
    public boolean needsRain() {
        return needsRain;
    }

    @Override
    public void addRain(long time, Rainfall rain) {
        if (time < start) {
            rainBefore.add(rain);
        } else {
            groupAt(time).ifPresent(group -> group.rain().add(rain));
        }
    }

    @Override
    public boolean isFull() {
        return next != null;
    }

    private Optional<Group> groupAt(long time) {
        if (time < start || isFull()) {
            return Optional.empty();
        }
        Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
        if (last != null && last.period().contains(time)) {
            return Optional.of(last);
        }
        if (last != null && last.rows().counts().count() == 0) {
            // Its rain came from counters that are not shown, and a period without readings is left out.
            groups.remove(groups.size() - 1);
        }
        if (groups.size() == limit) {
            next = periodOf(time).fromMicros();
            return Optional.empty();
        }
        groups.add(new Group(periodOf(time), new GroupStatistics(), (last == null ? rainBefore : last.rain()).next()));
        return Optional.of(groups.get(groups.size() - 1));
    }

    private TimeRange periodOf(long time) {
        recent = recent.contains(time) ? recent : every.around(time, zone);
        return recent;
    }
}
