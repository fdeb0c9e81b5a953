package org.aprstelemetry.codec;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the device that sent a packet, by its destination address or its Mic-E type code. */
public final class DeviceTable {

    /** Patterns are grouped by their first characters, so that an address is compared with only a few. */
    private static final int GROUP_LENGTH = 3;

    /** The data type, and eight bytes of longitude, speed, course and symbol, come before a Mic-E prefix. */
    private static final int MIC_E_PREFIX_OFFSET = 9;

    private static final Comparator<String> MOST_SPECIFIC_FIRST = comparingLong((String pattern) ->
                    -pattern.chars().filter(c -> "?*n".indexOf(c) < 0).count())
            .thenComparing(Comparator.reverseOrder());

    /** The devices that most stations use. */
    public static final DeviceTable COMMON = new DeviceTable(CommonDevices.byDestination(), CommonDevices.byTypeCode());

    private final Map<String, Device> byDestination;
    private final Map<String, Device> byTypeCode;
    private final List<String> patterns;
    private final Map<String, List<String>> groups = new HashMap<>();

    private DeviceTable(Map<String, Device> byDestination, Map<String, Device> byTypeCode) {
        this.byDestination = byDestination;
        this.byTypeCode = byTypeCode;
        this.patterns =
                byDestination.keySet().stream().sorted(MOST_SPECIFIC_FIRST).toList();
        for (String pattern : patterns) {
            groups.computeIfAbsent(
                    group(pattern),
                    start -> patterns.stream()
                            .filter(each -> matches(group(each), start))
                            .toList());
        }
    }

    /**
     * Returns this table with more devices, which replace those that have the same key.
     *
     * @param destinations by a pattern, in which {@code ?} is any character, {@code n} a digit and {@code *} any rest.
     *     Of the patterns that match, the one with the most fixed characters wins.
     * @param typeCodes by a Mic-E type code: the two last characters, or Kenwood's prefix and its suffix, if any
     */
    public DeviceTable with(Map<String, Device> destinations, Map<String, Device> typeCodes) {
        return new DeviceTable(merged(byDestination, destinations), merged(byTypeCode, typeCodes));
    }

    /** The device of a packet that was decoded from these bytes, or null if the packet names none that is known. */
    public @Nullable Device identify(byte[] raw, Packet packet) {
        Header header = packet.header();
        if (header == null || packet.error() != null) {
            return null;
        }
        Position position = packet.position();
        return position != null && position.format() == Position.Format.MIC_E
                ? byTypeCode.get(typeCode(raw, packet.informationStart(), position))
                : forDestination(header.destination());
    }

    private static String typeCode(byte[] raw, int informationStart, Position position) {
        int at = informationStart + MIC_E_PREFIX_OFFSET;
        String suffix = position.typeCode() == null ? "" : position.typeCode();
        boolean kenwood = suffix.length() < 2 && at < raw.length && (raw[at] == '>' || raw[at] == ']');
        return kenwood ? (char) raw[at] + suffix : suffix;
    }

    private @Nullable Device forDestination(String destination) {
        int ssid = destination.indexOf('-');
        String address = ssid < 0 ? destination : destination.substring(0, ssid);
        for (String pattern : groups.getOrDefault(group(address), patterns)) {
            if (matches(pattern, address)) {
                return byDestination.get(pattern);
            }
        }
        return null;
    }

    /** An address may end where only wildcards are left, since many programs leave out their version. */
    private static boolean matches(String pattern, String address) {
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            if (wanted == '*') {
                return true;
            }
            boolean fits = wanted == '?'
                    || (i < address.length()
                            && (wanted == 'n' ? Ascii.isDigit(address.charAt(i)) : wanted == address.charAt(i)));
            if (!fits) {
                return false;
            }
        }
        return address.length() <= pattern.length();
    }

    private static String group(String text) {
        return text.substring(0, Math.min(GROUP_LENGTH, text.length()));
    }

    private static Map<String, Device> merged(Map<String, Device> first, Map<String, Device> second) {
        Map<String, Device> all = new HashMap<>(first);
        all.putAll(second);
        return all;
    }
}
