package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites an AX.25 UI frame as a TNC2 line. */
final class Ax25Decoder {
    private static final int ADDRESS_LENGTH = 7;
    private static final int MAX_ADDRESSES = 10;
    private static final int UI = 0x03;
    private static final int POLL = 0x10;
    private static final byte NO_LAYER_3 = (byte) 0xF0;

    private Ax25Decoder() {}

    /** The packet, or null for a frame that is not APRS, such as connected-mode traffic on the same channel. */
    static byte @Nullable [] toTnc2(byte[] frame) {
        List<String> addresses = new ArrayList<>();
        int lastRepeated = -1;
        int at = 0;
        for (boolean last = false; !last; at += ADDRESS_LENGTH) {
            String address =
                    at + ADDRESS_LENGTH <= frame.length && addresses.size() < MAX_ADDRESSES ? address(frame, at) : null;
            if (address == null) {
                return null;
            }
            last = (frame[at + 6] & 1) != 0;
            // The top bit means "has been repeated" only in digipeater addresses, not in the first two.
            lastRepeated = frame[at + 6] < 0 && addresses.size() >= 2 ? addresses.size() : lastRepeated;
            addresses.add(address);
        }
        if (addresses.size() < 2 || at + 2 > frame.length || (frame[at] & ~POLL) != UI || frame[at + 1] != NO_LAYER_3) {
            return null;
        }
        StringBuilder header = new StringBuilder(addresses.get(1) + ">" + addresses.get(0));
        for (int i = 2; i < addresses.size(); i++) {
            header.append(',').append(addresses.get(i)).append(i == lastRepeated ? "*" : "");
        }
        return (header + ":" + new String(frame, at + 2, frame.length - at - 2, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    /** The callsign and SSID; null unless alphanumeric, since other characters could forge parts of the header. */
    private static @Nullable String address(byte[] frame, int at) {
        StringBuilder shifted = new StringBuilder();
        for (int i = at; i < at + 6; i++) {
            shifted.append((char) ((frame[i] & 0xFF) >> 1));
        }
        int ssid = frame[at + 6] >> 1 & 0x0F;
        return shifted.toString().matches("[A-Za-z0-9]+ *")
                ? shifted.toString().strip() + (ssid == 0 ? "" : "-" + ssid)
                : null;
    }
}
