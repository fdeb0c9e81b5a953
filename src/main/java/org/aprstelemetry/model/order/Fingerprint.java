package org.aprstelemetry.model.order;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A 64-bit FNV-1a hash. Fingerprints are stored, so this function is part of the data format and must not change. */
public final class Fingerprint {

    public static final long EMPTY = 0xCBF29CE484222325L;

    private static final long PRIME = 0x100000001B3L;

    private Fingerprint() {}

    public static long add(long fingerprint, byte[] bytes, int from, int to) {
        long hash = fingerprint;
        for (int at = from; at < to; at++) {
            hash = (hash ^ (bytes[at] & 0xFF)) * PRIME;
        }
        return hash;
    }

    public static long add(long fingerprint, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return add(fingerprint, bytes, 0, bytes.length);
    }
}
