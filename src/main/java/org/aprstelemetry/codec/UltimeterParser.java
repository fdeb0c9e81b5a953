package org.aprstelemetry.codec;

/** Reads the raw output of Peet Bros Ultimeter weather stations: fields of four hexadecimal digits, or dashes. */
final class UltimeterParser {

    private static final int WIDTH = 4;

    private final PacketBuilder draft;
    private final int from;
    private final WeatherBuilder readings = new WeatherBuilder();

    private UltimeterParser(PacketBuilder draft, int from) {
        this.draft = draft;
        this.from = from;
    }

    /** Packet mode, after {@code $ULTW}. */
    static void readPacket(PacketBuilder draft, int from) {
        UltimeterParser parser = new UltimeterParser(draft, from);
        parser.readings.gustKmh = parser.field(0) / 10;
        parser.readings.humidity = parser.field(8) / 10;
        parser.readings.rainSinceMidnight = parser.field(11);
        parser.readings.windKmh = parser.field(12) / 10;
        parser.finish();
    }

    /** Data logging mode, after {@code !!}. */
    static void readLog(PacketBuilder draft, int from) {
        UltimeterParser parser = new UltimeterParser(draft, from);
        parser.readings.windKmh = parser.field(Double.isNaN(parser.field(11)) ? 0 : 11) / 10;
        parser.readings.humidity = parser.field(6) / 10;
        parser.readings.rainSinceMidnight = parser.field(10);
        parser.finish();
    }

    private void finish() {
        // The direction is a byte; the one above it holds the vane's calibration.
        readings.windDirection = (field(1) + 0x10000) % 0x100 * 360 / 255;
        readings.fahrenheit = field(2) / 10;
        readings.pressureHpa = field(4) / 10;
        draft.type = PacketType.WEATHER;
        draft.weather = readings.toWeather();
        draft.mark("weather", from, draft.end);
        if (draft.weather == null) {
            draft.fail(DecoderNotices.BAD_WEATHER);
        }
    }

    private double field(int index) {
        int at = from + index * WIDTH;
        int value = at + WIDTH <= draft.end ? Ascii.hex(draft.bytes, at, WIDTH) : -1;
        return value < 0 ? Double.NaN : (short) value;
    }
}
