package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Decompresses gzip and converts UTF-16, so that a log can be read however it was saved. */
public final class LogEncodings {

    private static final int BUFFER = 1 << 16;
    private static final int PROBE = 64;

    private LogEncodings() {}

    /** Decompresses the stream if it is gzip, and otherwise returns its bytes unchanged. */
    public static InputStream gunzipped(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in, BUFFER);
        byte[] start = peek(buffered, 2);
        if (!startsWith(start, 0x1F, 0x8B)) {
            return buffered;
        }
        // The JDK's reader stops after the first of several members when a socket has nothing available yet.
        return GzipCompressorInputStream.builder()
                .setInputStream(buffered)
                .setDecompressConcatenated(true)
                .get();
    }

    /** Converts a UTF-16 stream to UTF-8. The bytes of any other encoding are returned unchanged. */
    static InputStream withoutUtf16(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in, PROBE);
        Charset charset = utf16(peek(buffered, PROBE));
        return charset == null
                ? buffered
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(buffered, charset))
                        .setCharset(UTF_8)
                        .get();
    }

    private static @Nullable Charset utf16(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE) || mostlyZero(start, 1)) {
            return UTF_16LE;
        }
        return startsWith(start, 0xFE, 0xFF) || mostlyZero(start, 0) ? UTF_16BE : null;
    }

    /** Detects UTF-16 without a byte-order mark, by the zero byte next to each ASCII character. */
    private static boolean mostlyZero(byte[] start, int zeroIndex) {
        int pairs = 0;
        for (int at = 0; at + 1 < start.length; at += 2) {
            pairs += start[at + zeroIndex] == 0 && start[at + 1 - zeroIndex] != 0 ? 1 : 0;
        }
        return pairs * 3 > start.length;
    }

    private static boolean startsWith(byte[] start, int first, int second) {
        return start.length >= 2 && start[0] == (byte) first && start[1] == (byte) second;
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }
}
