package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** The two characters that choose a station's icon. */
final class SymbolCodes {

    private static final @Nullable String[] CACHE = new String[128 * 128];

    private SymbolCodes() {}

    /** The symbol as text, or null when it is not one. */
    static @Nullable String of(int table, int code) {
        boolean validTable = table == '/' || table == '\\' || Ascii.isUpper(table) || Ascii.isDigit(table);
        if (!validTable || !Ascii.isVisible(code)) {
            return null;
        }
        // Threads may race to fill a slot, which is harmless: they write equal, immutable strings.
        String symbol = CACHE[table * 128 + code];
        if (symbol == null) {
            symbol = "" + (char) table + (char) code;
            CACHE[table * 128 + code] = symbol;
        }
        return symbol;
    }
}
