package org.aprstelemetry.model.channel;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Quantity;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.jspecify.annotations.Nullable;

/** All channels, in the order in which API responses list them. */
public final class ChannelCatalogue {

    private static final List<Channel> CATALOGUE = new ArrayList<>();

    public static final List<Channel> ANALOG = numbered(Channel.Origin.ANALOG, "a", Telemetry.ANALOG_CHANNELS);
    public static final List<Channel> BITS = numbered(Channel.Origin.BIT, "b", Telemetry.BITS);

    private static final List<WeatherChannel> WEATHER = List.of(
            weather("temperatureC", "Air temperature", "°C", Weather::temperatureC),
            weather("humidityPercent", "Air humidity", "%", Weather::humidityPercent),
            weather("pressureHpa", "Air pressure", "hPa", Weather::pressureHpa),
            weather("windSpeedKmh", "Wind", "km/h", Weather::windSpeedKmh),
            weather("windGustKmh", "Gust", "km/h", Weather::windGustKmh),
            weather("windDirectionDeg", "Wind from", "°", Weather::windDirectionDeg),
            weather("rainLastHourMm", "Rain, 1 hour", "mm", Weather::rainLastHourMm),
            weather("rainLast24HoursMm", "Rain, 24 hours", "mm", Weather::rainLast24HoursMm),
            weather("rainSinceMidnightMm", "Rain today", "mm", Weather::rainSinceMidnightMm),
            weather("snowLast24HoursMm", "Snow, 24 hours", "mm", Weather::snowLast24HoursMm),
            weather("luminosityWm2", "Sunlight", "W/m²", Weather::luminosityWm2),
            weather("waterLevelM", "Water level", "m", Weather::waterLevelM),
            weather("batteryV", "Station battery", "V", Weather::batteryV),
            weather("radiationNsvh", "Radiation", "nSv/h", Weather::radiationNsvh));

    static final String WIND_DIRECTION = "weather.windDirectionDeg";

    private static final Map<Quantity, List<Channel>> TEXT = new EnumMap<>(Quantity.class);

    static {
        text(Quantity.VOLTAGE, "Voltage", "V");
        text(Quantity.CURRENT, "Current", "A");
        text(Quantity.BATTERY, "Battery", "%");
        text(Quantity.TEMPERATURE, "Temperature", "°C");
        text(Quantity.PRESSURE, "Pressure", "hPa");
        text(Quantity.HUMIDITY, "Humidity", "%");
        text(Quantity.CLIMB, "Reported climb", "m/s");
        text(Quantity.SATELLITES, "Satellites", "");
        text(Quantity.HDOP, "HDOP", "");
        text(Quantity.FRAME, "Frame", "");
    }

    public static final Channel ALTITUDE = add(Channel.Origin.MOVEMENT, "altitudeM", "Altitude", "m");
    public static final Channel SPEED = add(Channel.Origin.MOVEMENT, "speedKmh", "Speed", "km/h");
    public static final Channel CLIMB = add(Channel.Origin.MOVEMENT, "climbMs", "Climb", "m/s");

    public static final List<Channel> ALL = List.copyOf(CATALOGUE);

    private static final Map<String, Channel> BY_KEY = ALL.stream().collect(toMap(Channel::key, channel -> channel));

    private static final Map<String, WeatherChannel> WEATHER_BY_KEY =
            WEATHER.stream().collect(toMap(field -> field.channel.key(), field -> field));

    private record WeatherChannel(Channel channel, Function<Weather, @Nullable Double> value) {}

    private ChannelCatalogue() {}

    /** The channel with this key. An unknown key throws an {@link InvalidFieldException} that names the field. */
    public static Channel parse(String field, @Nullable String key) {
        Channel channel = BY_KEY.get(key);
        if (channel == null) {
            throw new InvalidFieldException(
                    field,
                    key,
                    "a channel's key: a1 to a5, b1 to b8, altitudeM, speedKmh, climbMs, or weather. or text. before a"
                            + " field of a decoded packet, such as weather.temperatureC or text.voltageV");
        }
        return channel;
    }

    public static Channel of(Reading reading) {
        return requireNonNull(TEXT.get(reading.quantity())).get(reading.number() - 1);
    }

    /** Passes each weather channel and its value to {@code reader}, with null for a value that the report lacks. */
    public static void forEach(Weather weather, BiConsumer<Channel, @Nullable Double> reader) {
        WEATHER.forEach(field -> reader.accept(field.channel, field.value.apply(weather)));
    }

    /** Returns the report with each of its values replaced. Null leaves one out. */
    public static Weather map(Weather weather, BiFunction<Channel, Double, @Nullable BigDecimal> replacement) {
        Function<String, @Nullable Double> field = name -> {
            WeatherChannel known = requireNonNull(WEATHER_BY_KEY.get("weather." + name));
            Double value = known.value.apply(weather);
            BigDecimal replaced = value == null ? null : replacement.apply(known.channel, value);
            return replaced == null ? null : replaced.doubleValue();
        };
        return new Weather(
                field.apply("windDirectionDeg"),
                field.apply("windSpeedKmh"),
                field.apply("windGustKmh"),
                field.apply("temperatureC"),
                field.apply("rainLastHourMm"),
                field.apply("rainLast24HoursMm"),
                field.apply("rainSinceMidnightMm"),
                field.apply("snowLast24HoursMm"),
                field.apply("humidityPercent"),
                field.apply("pressureHpa"),
                field.apply("luminosityWm2"),
                field.apply("waterLevelM"),
                field.apply("batteryV"),
                field.apply("radiationNsvh"));
    }

    private static List<Channel> numbered(Channel.Origin origin, String letter, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> add(origin, letter + number, letter.toUpperCase(Locale.ROOT) + number, ""))
                .toList();
    }

    private static WeatherChannel weather(
            String field, String name, String unit, Function<Weather, @Nullable Double> value) {
        return new WeatherChannel(add(Channel.Origin.WEATHER, "weather." + field, name, unit), value);
    }

    private static void text(Quantity quantity, String name, String unit) {
        TEXT.put(
                quantity,
                IntStream.rangeClosed(1, Reading.MOST_OF_A_KIND)
                        .mapToObj(number -> add(
                                Channel.Origin.TEXT,
                                "text." + quantity.key(number),
                                number == 1 ? name : name + " " + number,
                                unit))
                        .toList());
    }

    private static Channel add(Channel.Origin origin, String key, String name, String unit) {
        CATALOGUE.add(new Channel(CATALOGUE.size(), origin, key, name, unit));
        return CATALOGUE.get(CATALOGUE.size() - 1);
    }
}
