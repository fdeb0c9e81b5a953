package org.aprstelemetry.codec;

import java.util.Locale;

/** Writes a Mic-E position, which is split between the destination address and the information field. */
final class MicEWriter {

    private MicEWriter() {}

    /** Mic-E cannot encode 180 degrees of longitude, so that becomes the largest value that it can encode. */
    static DegreesAndMinutes clampLongitude(DegreesAndMinutes longitude, boolean dao) {
        return longitude.degrees() < 180
                ? longitude
                : new DegreesAndMinutes(longitude.negative(), 179, 59, 99, dao ? Base91.RADIX - 1 : 0);
    }

    /** Encodes the latitude and flags. The message is "en route", because all zeros would declare an emergency. */
    static String destination(DegreesAndMinutes latitude, DegreesAndMinutes longitude, int ambiguity) {
        boolean[] flags = {
            true,
            true,
            false,
            !latitude.negative(),
            longitude.degrees() < 10 || longitude.degrees() >= 100,
            longitude.negative()
        };
        String digits = String.format(
                Locale.ROOT, "%02d%02d%02d", latitude.degrees(), latitude.minutes(), latitude.hundredths());
        StringBuilder destination = new StringBuilder();
        for (int i = 0; i < flags.length; i++) {
            if (i >= flags.length - ambiguity) {
                destination.append(flags[i] ? 'Z' : 'L');
            } else {
                destination.append((char) (digits.charAt(i) + (flags[i] ? 'P' - '0' : 0)));
            }
        }
        return destination.toString();
    }

    /** The information field up to the comment. */
    static String information(PositionReport report, DegreesAndMinutes longitude) {
        int degrees = longitude.degrees();
        int knots = report.writtenKnots();
        int course = report.writtenCourse();
        // Position ambiguity applies to the longitude too, so the same digits are set to zero.
        int hidden = (int) Math.pow(10, report.ambiguity());
        int hundredths = (longitude.minutes() * 100 + longitude.hundredths()) / hidden * hidden;
        // Where a value has two encodings, the printable one is used.
        int[] values = {
            degrees < 10 ? degrees + 90 : degrees < 100 ? degrees : degrees < 110 ? degrees - 20 : degrees - 100,
            hundredths < 1000 ? hundredths / 100 + 60 : hundredths / 100,
            hundredths % 100,
            knots < 190 ? knots / 10 + 80 : knots / 10,
            knots % 10 * 10 + course / 100 + 4,
            course % 100
        };
        StringBuilder text = new StringBuilder("`");
        for (int value : values) {
            text.append((char) (value + MicEParser.BIAS));
        }
        text.append(report.symbol().charAt(1)).append(report.symbol().charAt(0));
        String typeCode = report.typeCode();
        text.append(typeCode != null ? MicETypeCode.prefixFor(typeCode) : report.messaging() ? '`' : '\'');
        Double altitude = report.altitudeM();
        if (altitude != null) {
            text.append(Base91.write(Math.round(altitude) + MicEParser.ALTITUDE_DATUM_M, 3))
                    .append('}');
        }
        return text.toString();
    }
}
