package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Ax25Frame;
import org.aprstelemetry.codec.KissFrameReader;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.RawText;

/** An AX.25 or KISS frame as a line of hex, as firmware prints it: plain, or with spaces, commas, colons or {@code 0x}. */
final class HexFrameShape extends LogShape {

    private static final Pattern SEPARATORS = Pattern.compile("0[xX]|\\\\x|[\\s,:]");

    /** Without a letter it may be a number or a time, and every frame has the F of its protocol byte. */
    private static final Pattern HEX = Pattern.compile("(?=\\d*+[a-fA-F])\\p{XDigit}{8,}+");

    private static final Notice ODD_DIGITS = new Notice(
            "invalid-frame",
            "The line is hex with an odd number of digits, so it is no frame; write two for each byte");
    private static final Notice NO_FRAME = new Notice(
            "invalid-frame",
            "The line is hex, but no AX.25 or KISS frame. A frame is 2 to 10 addresses of seven bytes, with the characters shifted left by one bit and the lowest bit set in the last byte, then 03 F0 and the text (APRS101 chapter 3)");

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String digits =
                line.startsWithPacket() ? "" : SEPARATORS.matcher(line.text()).replaceAll("");
        if (!HEX.matcher(digits).matches()) {
            next.accept(line);
            return;
        }
        List<byte[]> packets =
                digits.length() % 2 == 1 ? List.of() : packets(HexFormat.of().parseHex(digits));
        if (packets.isEmpty()) {
            next.accept(line.withError(digits.length() % 2 == 1 ? ODD_DIGITS : NO_FRAME));
        }
        packets.forEach(
                packet -> next.accept(line.with(new String(RawText.of(packet).getBytes(UTF_8), ISO_8859_1))));
    }

    /** Returns nothing unless all the bytes are frames. KISS may lack the C0 at either end. */
    private static List<byte[]> packets(byte[] bytes) {
        byte[] plain = Ax25Frame.toTnc2(bytes);
        if (plain != null) {
            return List.of(plain);
        }
        byte[] closed = Arrays.copyOf(bytes, bytes.length + 1);
        closed[bytes.length] = (byte) 0xC0;
        KissFrameReader frames = new KissFrameReader(new ByteArrayInputStream(closed), closed.length);
        List<byte[]> packets = new ArrayList<>();
        try {
            for (byte[] frame = frames.next(); frame != null; frame = frames.next()) {
                byte[] packet = Ax25Frame.toTnc2(frame);
                if (packet == null) {
                    return List.of();
                }
                packets.add(packet);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packets;
    }
}
