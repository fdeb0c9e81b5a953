package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the RMC, GGA and GLL sentences of a GPS receiver that is wired straight to a TNC. */
final class NmeaParser {

    private static final int MAX_FIELDS = 12;

    private final PacketBuilder builder;

    /** The offset at which each field starts. The extra entry marks the end of the last field. */
    private final int[] starts = new int[MAX_FIELDS + 1];

    private NmeaParser(PacketBuilder builder, int from, int to) {
        this.builder = builder;
        int at = from;
        for (int field = 0; field <= MAX_FIELDS; field++) {
            starts[field] = at;
            at = ByteSearch.find(builder.bytes, Math.min(at, to), to, ',') + 1;
        }
    }

    static boolean startsAt(PacketBuilder builder, int at) {
        return Ascii.startsWith(builder.bytes, at, builder.end, "$G")
                && (isSentence(builder, at, "RMC,")
                        || isSentence(builder, at, "GGA,")
                        || isSentence(builder, at, "GLL,"));
    }

    static void read(PacketBuilder builder, int at) {
        int star = ByteSearch.find(builder.bytes, at, builder.end, '*');
        int checksum = star + 3 <= builder.end ? Ascii.hex(builder.bytes, star + 1, 2) : -1;
        int sum = 0;
        for (int i = at + 1; i < star; i++) {
            sum ^= builder.bytes[i] & 0xFF;
        }
        Notice error = checksum >= 0 && checksum != sum
                ? DecoderErrors.NMEA_CHECKSUM
                : new NmeaParser(builder, at, star).readSentence(at);
        if (error != null) {
            builder.fail(error);
            return;
        }
        int end = checksum >= 0 ? star + 3 : builder.end;
        builder.type = PacketType.POSITION;
        builder.format = Position.Format.NMEA;
        builder.symbol = DestinationSymbol.of(requireNonNull(builder.header));
        builder.mark("position", at, end);
        CommentParser.read(builder, end, builder.end, true);
    }

    private static boolean isSentence(PacketBuilder builder, int at, String sentence) {
        return Ascii.startsWith(builder.bytes, at + 3, builder.end, sentence);
    }

    private @Nullable Notice readSentence(int at) {
        if (isSentence(builder, at, "RMC")) {
            builder.knots = number(7);
            double course = number(8);
            builder.course = Double.isNaN(course) ? 0 : course < 0.5 ? 360 : (int) Math.round(course);
            return letter(2) == 'A' ? readPosition(3, 1) : DecoderErrors.NMEA_NO_FIX;
        }
        if (isSentence(builder, at, "GGA")) {
            builder.altitudeM = number(9);
            return letter(6) == '0' ? DecoderErrors.NMEA_NO_FIX : readPosition(2, 1);
        }
        return letter(6) == 'V' ? DecoderErrors.NMEA_NO_FIX : readPosition(1, 5);
    }

    private @Nullable Notice readPosition(int latitude, int time) {
        builder.latitude = degrees(number(latitude));
        builder.longitude = degrees(number(latitude + 2));
        builder.south = letter(latitude + 1) == 'S';
        builder.west = letter(latitude + 3) == 'W';
        builder.timestamp = number(time) >= 0 ? PacketTime.of((int) number(time), 'h') : null;
        boolean hemispheres =
                (builder.south || letter(latitude + 1) == 'N') && (builder.west || letter(latitude + 3) == 'E');
        return hemispheres && builder.latitude <= 90 && builder.longitude <= 180 ? null : DecoderErrors.BAD_NMEA;
    }

    private static double degrees(double degreesAndMinutes) {
        double minutes = degreesAndMinutes % 100;
        return degreesAndMinutes >= 0 && minutes <= 60
                ? Math.floor(degreesAndMinutes / 100) + minutes / 60
                : Double.NaN;
    }

    private double number(int field) {
        int end = starts[field + 1] - 1;
        BigDecimal value =
                starts[field] < end ? Decimals.parse(builder.bytes, starts[field], end, CodecLimits.DEFAULT) : null;
        return value == null ? Double.NaN : value.doubleValue();
    }

    private int letter(int field) {
        return starts[field] < starts[field + 1] - 1 ? builder.bytes[starts[field]] : 0;
    }
}
