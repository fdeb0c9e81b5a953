package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the RMC, GGA and GLL sentences of a GPS receiver that is wired straight to a TNC. */
final class NmeaParser {

    private static final int MOST_FIELDS = 12;

    private final PacketBuilder draft;

    /** Where each field starts, and then one past the end of the last. */
    private final int[] starts = new int[MOST_FIELDS + 1];

    private NmeaParser(PacketBuilder draft, int from, int to) {
        this.draft = draft;
        int at = from;
        for (int field = 0; field <= MOST_FIELDS; field++) {
            starts[field] = at;
            at = ByteSearch.find(draft.bytes, Math.min(at, to), to, ',') + 1;
        }
    }

    static boolean startsAt(PacketBuilder draft, int at) {
        return Ascii.startsWith(draft.bytes, at, draft.end, "$G")
                && (is(draft, at, "RMC,") || is(draft, at, "GGA,") || is(draft, at, "GLL,"));
    }

    static void read(PacketBuilder draft, int at) {
        int star = ByteSearch.find(draft.bytes, at, draft.end, '*');
        int checksum = star + 3 <= draft.end ? Ascii.hex(draft.bytes, star + 1, 2) : -1;
        int sum = 0;
        for (int i = at + 1; i < star; i++) {
            sum ^= draft.bytes[i] & 0xFF;
        }
        Notice fault = checksum >= 0 && checksum != sum
                ? DecoderNotices.NMEA_CHECKSUM
                : new NmeaParser(draft, at, star).readSentence(at);
        if (fault != null) {
            draft.fail(fault);
            return;
        }
        int end = checksum >= 0 ? star + 3 : draft.end;
        draft.type = PacketType.POSITION;
        draft.format = Position.Format.NMEA;
        draft.symbol = DestinationSymbol.of(requireNonNull(draft.header));
        draft.mark("position", at, end);
        CommentParser.read(draft, end, draft.end, true);
    }

    private static boolean is(PacketBuilder draft, int at, String sentence) {
        return Ascii.startsWith(draft.bytes, at + 3, draft.end, sentence);
    }

    private @Nullable Notice readSentence(int at) {
        if (is(draft, at, "RMC")) {
            draft.knots = number(7);
            double course = number(8);
            draft.course = Double.isNaN(course) ? 0 : course < 0.5 ? 360 : (int) Math.round(course);
            return letter(2) == 'A' ? readPlace(3, 1) : DecoderNotices.NMEA_NO_FIX;
        }
        if (is(draft, at, "GGA")) {
            draft.altitudeM = number(9);
            return letter(6) == '0' ? DecoderNotices.NMEA_NO_FIX : readPlace(2, 1);
        }
        return letter(6) == 'V' ? DecoderNotices.NMEA_NO_FIX : readPlace(1, 5);
    }

    private @Nullable Notice readPlace(int latitude, int time) {
        draft.latitude = degrees(number(latitude));
        draft.longitude = degrees(number(latitude + 2));
        draft.south = letter(latitude + 1) == 'S';
        draft.west = letter(latitude + 3) == 'W';
        draft.timestamp = number(time) >= 0 ? PacketTime.of((int) number(time), 'h') : null;
        boolean hemispheres =
                (draft.south || letter(latitude + 1) == 'N') && (draft.west || letter(latitude + 3) == 'E');
        return hemispheres && draft.latitude <= 90 && draft.longitude <= 180 ? null : DecoderNotices.BAD_NMEA;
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
                starts[field] < end ? Decimals.parse(draft.bytes, starts[field], end, CodecLimits.DEFAULT) : null;
        return value == null ? Double.NaN : value.doubleValue();
    }

    private int letter(int field) {
        return starts[field] < starts[field + 1] - 1 ? draft.bytes[starts[field]] : 0;
    }
}
