package org.aprstelemetry.codec;

import java.util.Locale;

/** The kind of a packet. */
public enum PacketType {
    POSITION,
    OBJECT,
    ITEM,
    TELEMETRY,
    DEFINITION,
    MESSAGE,
    STATUS,
    WEATHER,
    OTHER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
