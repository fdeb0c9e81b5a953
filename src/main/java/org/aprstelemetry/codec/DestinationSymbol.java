package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the symbol of an NMEA packet, which is coded in the destination ({@code GPSxyz}) or the source's SSID. */
final class DestinationSymbol {

    private static final String BY_SSID = "/aUfbYX's><ORjkv";

    /** Each entry has the x of the primary table, the x of the alternate, the first and last y, and the first code. */
    private static final List<String> CODE_RANGES =
            List.of("BOBP!", "PA090", "MNRX:", "PAAZA", "HDSX[", "LSAZa", "JQ14{");

    private DestinationSymbol() {}

    static String of(Header header) {
        String destination = header.destination();
        boolean hasSymbol = destination.length() >= 5
                && (destination.startsWith("GPS") || destination.startsWith("SPC") || destination.startsWith("SYM"));
        String symbol = hasSymbol ? fromDestination(destination.substring(3).getBytes(ISO_8859_1)) : null;
        return symbol != null ? symbol : "/" + BY_SSID.charAt(ssid(header.source()));
    }

    private static @Nullable String fromDestination(byte[] xyz) {
        int number = xyz.length >= 3 ? Ascii.number(xyz, 1, 2) : -1;
        if (number >= 0 && (xyz[0] == 'C' || xyz[0] == 'E')) {
            return SymbolCodes.of(xyz[0] == 'C' ? '/' : '\\', ' ' + number);
        }
        for (String range : CODE_RANGES) {
            if ((xyz[0] == range.charAt(0) || xyz[0] == range.charAt(1))
                    && xyz[1] >= range.charAt(2)
                    && xyz[1] <= range.charAt(3)) {
                int alternate = xyz.length >= 3 && xyz[2] != '-' ? xyz[2] : '\\';
                return SymbolCodes.of(
                        xyz[0] == range.charAt(0) ? '/' : alternate, range.charAt(4) + xyz[1] - range.charAt(2));
            }
        }
        return null;
    }

    private static int ssid(String source) {
        byte[] digits = source.substring(source.indexOf('-') + 1).getBytes(ISO_8859_1);
        int ssid = source.contains("-") ? Ascii.number(digits, 0, digits.length) : 0;
        return ssid >= 0 && ssid < BY_SSID.length() ? ssid : 0;
    }
}
