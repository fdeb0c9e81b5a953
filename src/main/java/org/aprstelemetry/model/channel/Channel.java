package org.aprstelemetry.model.channel;

/** One thing that can be charted. There is one instance for each key. */
public final class Channel implements Comparable<Channel> {

    /** Where a channel's values come from. */
    public enum Origin {
        ANALOG,
        BIT,
        WEATHER,
        TEXT,
        MOVEMENT;

        public boolean isTelemetry() {
            return this == ANALOG || this == BIT;
        }
    }

    private final int index;
    private final Origin origin;
    private final String key;
    private final String name;
    private final String unit;

    Channel(int index, Origin origin, String key, String name, String unit) {
        this.index = index;
        this.origin = origin;
        this.key = key;
        this.name = name;
        this.unit = unit;
    }

    /** Its place among all channels. Those of telemetry come first, in the order of a {@code PARM.} message. */
    public int index() {
        return index;
    }

    public Origin origin() {
        return origin;
    }

    public String key() {
        return key;
    }

    /** What it is called until someone names it. */
    public String name() {
        return name;
    }

    /** Empty for a count, and for telemetry, whose units its station defines. */
    public String unit() {
        return unit;
    }

    @Override
    public int compareTo(Channel other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
        return key;
    }
}
