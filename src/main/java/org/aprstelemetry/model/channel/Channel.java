package org.aprstelemetry.model.channel;

/**
 * One quantity that can be charted. {@link ChannelCatalogue} creates the only instance for each key.
 *
 * @param index the position among all channels; telemetry channels come first, in the order of a {@code PARM.} message
 * @param name the default label, used until a definition names the channel
 * @param unit empty for a count, and for telemetry, whose units the station defines
 */
public record Channel(int index, Origin origin, String key, String name, String unit) implements Comparable<Channel> {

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

    /** Whether its values are degrees on a compass, where 359 lies beside 1. */
    public boolean isDirection() {
        return key.equals(ChannelCatalogue.WIND_DIRECTION);
    }

    @Override
    public int compareTo(Channel other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return key;
    }
}
