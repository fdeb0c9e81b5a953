package org.aprstelemetry.storage.transmission;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.jspecify.annotations.Nullable;

/**
 * Packs weather and text readings into bytes, because a column for each would be mostly empty. A value is one byte for
 * its field, then a varint of {@code zigzag(digits) * 16 + decimals}. This is part of the data format.
 */
final class PackedReadings {

    private static final int WEATHER_FIELDS = 14;
    private static final int WEATHER_DECIMALS = 3;
    private static final int PER_QUANTITY = Reading.MOST_OF_A_KIND + 1;

    private PackedReadings() {}

    static byte @Nullable [] of(@Nullable Weather weather) {
        if (weather == null) {
            return null;
        }
        List<@Nullable Double> fields = Arrays.asList(
                weather.windDirectionDeg(),
                weather.windSpeedKmh(),
                weather.windGustKmh(),
                weather.temperatureC(),
                weather.rainLastHourMm(),
                weather.rainLast24HoursMm(),
                weather.rainSinceMidnightMm(),
                weather.snowLast24HoursMm(),
                weather.humidityPercent(),
                weather.pressureHpa(),
                weather.luminosityWm2(),
                weather.waterLevelM(),
                weather.batteryV(),
                weather.radiationNsvh());
        BinaryWriter out = new BinaryWriter();
        for (int code = 0; code < WEATHER_FIELDS; code++) {
            Double value = fields.get(code);
            if (value != null) {
                write(code, Decimals.shortest(BigDecimal.valueOf(Math.round(value * 1000), WEATHER_DECIMALS)), out);
            }
        }
        return out.bytes();
    }

    static byte @Nullable [] of(List<Reading> readings) {
        if (readings.isEmpty()) {
            return null;
        }
        BinaryWriter out = new BinaryWriter();
        for (Reading reading : readings) {
            int code = StoredCodes.QUANTITIES.indexOf(reading.quantity()) * PER_QUANTITY + reading.number();
            write(code, reading.value(), out);
        }
        return out.bytes();
    }

    static @Nullable Weather weather(byte @Nullable [] packed) {
        if (packed == null) {
            return null;
        }
        @Nullable Double[] field = new Double[WEATHER_FIELDS];
        for (BinaryReader in = new BinaryReader(packed); in.hasMore(); ) {
            field[in.oneByte()] = read(in).doubleValue();
        }
        return new Weather(
                field[0], field[1], field[2], field[3], field[4], field[5], field[6], field[7], field[8], field[9],
                field[10], field[11], field[12], field[13]);
    }

    static List<Reading> readings(byte @Nullable [] packed) {
        if (packed == null) {
            return List.of();
        }
        List<Reading> readings = new ArrayList<>();
        for (BinaryReader in = new BinaryReader(packed); in.hasMore(); ) {
            int code = in.oneByte();
            readings.add(new Reading(StoredCodes.QUANTITIES.get(code / PER_QUANTITY), code % PER_QUANTITY, read(in)));
        }
        return readings;
    }

    private static void write(int code, BigDecimal value, BinaryWriter out) {
        out.oneByte(code).unsigned(BinaryWriter.zigzag(value.unscaledValue().longValueExact()) << 4 | value.scale());
    }

    private static BigDecimal read(BinaryReader in) {
        long packed = in.unsigned();
        return BigDecimal.valueOf(BinaryReader.fromZigzag(packed >>> 4), (int) packed & 0xF);
    }
}
