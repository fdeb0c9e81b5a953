package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between a packet in TNC2 form and its AX.25 UI frame, without the flags and the check sequence. */
public final class Ax25Frame {
    private static final int ADDRESS_LENGTH = 7;
    private static final int MAX_ADDRESSES = 10;
    private static final int CALLSIGN_LENGTH = 6;
    private static final int RESERVED_BITS = 0x60;

    /** In the destination it marks a command, and in a digipeater's address that it has repeated the frame. */
    private static final int TOP_BIT = 0x80;

    private static final int UI = 0x03;
    private static final int POLL = 0x10;
    private static final byte NO_LAYER_3 = (byte) 0xF0;

    private Ax25Frame() {}

    /** The packet, or null for a frame that is not APRS, such as connected-mode traffic on the same channel. */
    public static byte @Nullable [] toTnc2(byte[] frame) {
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

    /** The frame of a packet, or null unless each address is up to six capitals or digits, with an SSID up to 15. */
    public static byte @Nullable [] of(byte[] packet) {
        PacketBuilder read = new PacketBuilder(packet, CodecLimits.NONE, false);
        int information = HeaderParser.read(read, 0);
        if (information < 0) {
            return null;
        }
        Header header = requireNonNull(read.header);
        List<String> addresses = new ArrayList<>(List.of(header.destination(), header.source()));
        addresses.addAll(header.path());
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        for (int i = 0; i < addresses.size(); i++) {
            // A star marks the last digipeater that has repeated it, so those before it have too.
            boolean repeated =
                    i >= 2 && addresses.subList(i, addresses.size()).stream().anyMatch(hop -> hop.endsWith("*"));
            int flags = (i == 0 || repeated ? TOP_BIT : 0) | (i == addresses.size() - 1 ? 1 : 0);
            if (i >= MAX_ADDRESSES || !writeAddress(addresses.get(i).replace("*", ""), flags, frame)) {
                return null;
            }
        }
        frame.write(UI);
        frame.write(NO_LAYER_3);
        frame.write(packet, information, packet.length - information);
        return frame.toByteArray();
    }

    /** Wraps a frame for a KISS modem's first port. */
    public static byte[] toKiss(byte[] frame) {
        ByteArrayOutputStream kiss = new ByteArrayOutputStream();
        kiss.write(KissFrameReader.FEND);
        kiss.write(0);
        for (byte each : frame) {
            int next = each & 0xFF;
            if (next == KissFrameReader.FEND || next == KissFrameReader.FESC) {
                kiss.write(KissFrameReader.FESC);
                next = next == KissFrameReader.FEND ? KissFrameReader.TFEND : KissFrameReader.TFESC;
            }
            kiss.write(next);
        }
        kiss.write(KissFrameReader.FEND);
        return kiss.toByteArray();
    }

    private static boolean writeAddress(String address, int flags, ByteArrayOutputStream frame) {
        byte[] text = address.getBytes(ISO_8859_1);
        int dash = ByteSearch.find(text, 0, text.length, '-');
        int digits = text.length - dash - 1;
        int ssid = digits < 0 ? 0 : digits == 1 || digits == 2 ? Ascii.number(text, dash + 1, digits) : -1;
        if (dash == 0
                || dash > CALLSIGN_LENGTH
                || ssid < 0
                || ssid > 15
                || !address.chars().limit(dash).allMatch(c -> Ascii.isUpper(c) || Ascii.isDigit(c))) {
            return false;
        }
        for (int i = 0; i < CALLSIGN_LENGTH; i++) {
            frame.write((i < dash ? text[i] : ' ') << 1);
        }
        frame.write(RESERVED_BITS | ssid << 1 | flags);
        return true;
    }

    /** The callsign and SSID; null unless alphanumeric, since other characters could forge parts of the header. */
    private static @Nullable String address(byte[] frame, int at) {
        StringBuilder shifted = new StringBuilder();
        for (int i = at; i < at + 6; i++) {
            shifted.append((char) ((frame[i] & 0xFF) >> 1));
        }
        int ssid = frame[at + 6] >> 1 & 0x0F;
        String callsign = shifted.toString().stripTrailing();
        return !callsign.isEmpty()
                        && callsign.chars().allMatch(c -> Ascii.isLetter(c) || Ascii.isDigit(c))
                        && shifted.chars().noneMatch(Character::isISOControl)
                ? callsign + (ssid == 0 ? "" : "-" + ssid)
                : null;
    }
}
