package org.aprstelemetry.codec;

/** Reads the raw output of Peet Bros Ultimeter weather stations: fields of four hexadecimal digits, or dashes. */
final class UltimeterParser {

    private static final int WIDTH = 4;

    private final PacketBuilder builder;
    private final int from;
    private final WeatherBuilder readings = new WeatherBuilder();

    private UltimeterParser(PacketBuilder builder, int from) {
        this.builder = builder;
        this.from = from;
    }

    /** Packet mode, after {@code $ULTW}. */
    static void readPacket(PacketBuilder builder, int from) {
        UltimeterParser parser = new UltimeterParser(builder, from);
        parser.readings.set(WeatherField.GUST, parser.mph(0));
        parser.readings.set(WeatherField.HUMIDITY, parser.field(8) / 10);
        parser.readings.set(WeatherField.RAIN_SINCE_MIDNIGHT, parser.field(11));
        parser.readings.set(WeatherField.WIND, parser.mph(12));
        parser.finish();
    }

    /** Data logging mode, after {@code !!}. */
    static void readLog(PacketBuilder builder, int from) {
        UltimeterParser parser = new UltimeterParser(builder, from);
        parser.readings.set(WeatherField.WIND, parser.mph(Double.isNaN(parser.field(11)) ? 0 : 11));
        parser.readings.set(WeatherField.HUMIDITY, parser.field(6) / 10);
        parser.readings.set(WeatherField.RAIN_SINCE_MIDNIGHT, parser.field(10));
        parser.finish();
    }

    private void finish() {
        // The direction is the low byte of its field. The high byte holds the wind vane's calibration.
        readings.set(WeatherField.DIRECTION, (field(1) + 0x10000) % 0x100 * 360 / 255);
        readings.set(WeatherField.TEMPERATURE, field(2) / 10);
        readings.set(WeatherField.PRESSURE, field(4));
        builder.type = PacketType.WEATHER;
        builder.weather = readings.toWeather();
        builder.mark("weather", from, builder.end);
        if (builder.weather == null) {
            builder.fail(DecoderErrors.BAD_WEATHER);
        }
    }

    /** Wind is sent in tenths of a km/h. */
    private double mph(int index) {
        return field(index) / 10 / UnitConversions.KM_PER_MILE;
    }

    private double field(int index) {
        int at = from + index * WIDTH;
        int value = at + WIDTH <= builder.end ? Ascii.hex(builder.bytes, at, WIDTH) : -1;
        return value < 0 ? Double.NaN : (short) value;
    }
}
