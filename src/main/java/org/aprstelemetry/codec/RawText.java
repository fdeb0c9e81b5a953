package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A packet's bytes as text, without loss: a byte that is not printable text is written {@code <0x1c>}. */
public final class RawText {

    private static final int ESCAPE_LENGTH = 6;

    private RawText() {}

    public static String of(byte[] packet) {
        int firstSpecial = Math.min(
                ByteSearch.findOrOutOfRange(packet, 0, packet.length, '\177', ' '),
                ByteSearch.find(packet, 0, packet.length, '<'));
        for (int at = firstSpecial; at < packet.length; at++) {
            if (packet[at] < ' ' || packet[at] > '~' || isEscape(packet, at)) {
                return escape(packet, packet.length);
            }
        }
        return Ascii.string(packet, 0, packet.length);
    }

    /** Converts spans from offsets in the packet's bytes to offsets in its escaped text. */
    public static List<Span> spans(byte[] packet, List<Span> spans) {
        return spans.stream()
                .map(span -> new Span(
                        span.name(),
                        escape(packet, span.start()).length(),
                        escape(packet, span.end()).length()))
                .toList();
    }

    /** Turns escapes back into bytes. The argument itself is returned when it holds none. */
    public static byte[] unescape(byte[] text) {
        int at = ByteSearch.find(text, 0, text.length, '<');
        while (at < text.length && !isEscape(text, at)) {
            at++;
        }
        if (at == text.length) {
            return text;
        }
        byte[] packet = text.clone();
        int length = at;
        while (at < text.length) {
            boolean escaped = isEscape(text, at);
            packet[length++] = escaped ? (byte) Ascii.hex(text, at + 3, 2) : text[at];
            at += escaped ? ESCAPE_LENGTH : 1;
        }
        return Arrays.copyOf(packet, length);
    }

    private static String escape(byte[] packet, int to) {
        StringBuilder text = new StringBuilder(to + 2 * ESCAPE_LENGTH);
        int at = 0;
        while (at < to) {
            int length = FreeText.utf8Length(packet, at, packet.length);
            boolean c1Control = length == 2 && packet[at] == (byte) 0xC2 && (packet[at + 1] & 0xFF) < 0xA0;
            // Text that only looks like an escape has its "<" escaped, so that it is read back as it was.
            if (length == 0 || c1Control || Character.isISOControl(packet[at]) || isEscape(packet, at)) {
                String hex = HexFormat.of().toHexDigits(packet[at++]);
                text.append("<0x").append(hex).append('>');
            } else if (length == 1) {
                text.append((char) packet[at++]);
            } else {
                text.append(new String(packet, at, length, UTF_8));
                at += length;
            }
        }
        return text.toString();
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '<'
                && at + ESCAPE_LENGTH <= bytes.length
                && bytes[at + 1] == '0'
                && bytes[at + 2] == 'x'
                && bytes[at + 5] == '>'
                && Ascii.hex(bytes, at + 3, 2) >= 0;
    }
}
