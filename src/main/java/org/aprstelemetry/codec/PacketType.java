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

    private final String spelling = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
        return spelling;
    }
}
