package org.aprstelemetry.translation.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** JSON as UTF-8, for the few plain types that most of a decoded log consists of. Jackson writes all others. */
final class JsonBytes {
    private static final int MILLIONTHS = 1_000_000;

    /** More than a field's name with any number takes. */
    private static final int ROOM = 64;

    private final JsonMapper jackson;
    private byte[] bytes = new byte[1 << 12];
    private int length;

    JsonBytes(JsonMapper jackson) {
        this.jackson = jackson;
    }

    /** Begins a field, or does nothing if it is null. */
    boolean field(String name, @Nullable Object value) {
        if (value != null) {
            separate().ascii(name).put(':');
        }
        return value != null;
    }

    JsonBytes text(String name, @Nullable Object value) {
        return field(name, value) && value != null ? text(value.toString()) : this;
    }

    JsonBytes number(String name, @Nullable Number value) {
        if (!field(name, value) || value == null) {
            return this;
        }
        return value instanceof Double real ? real(real) : digits(value.longValue(), 1);
    }

    JsonBytes any(String name, @Nullable Object value) {
        return field(name, value) ? raw(jackson.writeValueAsBytes(value)) : this;
    }

    JsonBytes text(String value) {
        byte[] utf8 = value.getBytes(UTF_8);
        reserve(2 * utf8.length);
        byte[] into = bytes;
        int at = length;
        into[at++] = '"';
        for (byte each : utf8) {
            if (each < ' ') {
                return raw(jackson.writeValueAsBytes(value));
            }
            if (each == '"' || each == '\\') {
                into[at++] = '\\';
            }
            into[at++] = each;
        }
        into[at++] = '"';
        length = at;
        return this;
    }

    /** Puts a comma, unless an object or array has just begun. */
    JsonBytes separate() {
        return bytes[length - 1] == '{' || bytes[length - 1] == '[' ? this : put(',');
    }

    JsonBytes put(char c) {
        reserve(1);
        bytes[length++] = (byte) c;
        return this;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }

    void reserve(int more) {
        if (length + more + ROOM > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more + ROOM));
        }
    }

    @SuppressWarnings("deprecation") // It copies ASCII straight into the buffer.
    private JsonBytes ascii(String text) {
        reserve(text.length());
        bytes[length++] = '"';
        text.getBytes(0, text.length(), bytes, length);
        length += text.length();
        bytes[length++] = '"';
        return this;
    }

    /** The decoder rounds to six decimals at most, and those need no search for the shortest digits. */
    private JsonBytes real(double value) {
        double size = Math.abs(value);
        long scaled = Math.round(size * MILLIONTHS);
        if (size < 1e-3 || size >= 1e7 || scaled / (double) MILLIONTHS != size) {
            return raw(Double.toString(value).getBytes(US_ASCII));
        }
        if (value < 0) {
            put('-');
        }
        digits(scaled / MILLIONTHS, 1).put('.').digits(scaled % MILLIONTHS, 6);
        while (bytes[length - 1] == '0' && bytes[length - 2] != '.') {
            length--;
        }
        return this;
    }

    /** Takes a number that is not negative. */
    private JsonBytes digits(long value, int least) {
        int count = 1;
        for (long rest = value; rest >= 10; rest /= 10) {
            count++;
        }
        int start = length;
        length += Math.max(count, least);
        long rest = value;
        for (int at = length - 1; at >= start; at--, rest /= 10) {
            bytes[at] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    private JsonBytes raw(byte[] json) {
        reserve(json.length);
        System.arraycopy(json, 0, bytes, length, json.length);
        length += json.length;
        return this;
    }
}
