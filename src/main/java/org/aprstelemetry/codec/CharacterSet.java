package org.aprstelemetry.codec;

/** A set of ASCII characters, stored as one bit per character. */
record CharacterSet(long low, long high) {
    static CharacterSet of(String members) {
        long[] bits = new long[2];
        members.chars().forEach(c -> bits[c / Long.SIZE] |= 1L << c);
        return new CharacterSet(bits[0], bits[1]);
    }

    boolean has(int c) {
        return (c & ~0x7F) == 0 && ((c < Long.SIZE ? low : high) >>> c & 1) != 0;
    }
}
