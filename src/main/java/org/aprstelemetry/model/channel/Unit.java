package org.aprstelemetry.model.channel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units that are known by their spellings in {@code UNIT.} messages. A spelling with two meanings is left out. */
public enum Unit {
    VOLT("(?i)v|volts?|v ?dc|v ?ac", null, "1"),
    MILLIVOLT("m[Vv]", VOLT, "0.001"),
    AMPERE("A|(?i:amps?)", null, "1"),
    MILLIAMPERE("m[Aa]", AMPERE, "0.001"),
    WATT("W|(?i:watts?)", null, "1"),
    MILLIWATT("mW", WATT, "0.001"),
    KILOWATT("(?i)kw", WATT, "1000"),
    FAHRENHEIT("(?i)(°|deg\\.? ?)?f|fahrenheit", null, "1"),
    CELSIUS("(?i)(°|deg\\.? ?)?c|celsius", FAHRENHEIT, "1.8", "32"),
    KELVIN("K|(?i:(°|deg\\.? ?)k|kelvin)", FAHRENHEIT, "1.8", "-459.67"),
    PASCAL("Pa", null, "1"),
    HECTOPASCAL("(?i)hpa", PASCAL, "100"),
    MILLIBAR("(?i)mbar", PASCAL, "100"),
    KILOPASCAL("(?i)kpa", PASCAL, "1000"),
    INCH_OF_MERCURY("(?i)in\\.? ?hg", PASCAL, "3386.389"),
    KILOMETRES_AN_HOUR("(?i)km/?h|kph", null, "1"),
    METRES_A_SECOND("m/s", KILOMETRES_AN_HOUR, "3.6"),
    MILES_AN_HOUR("(?i)mph", KILOMETRES_AN_HOUR, "1.609344"),
    KNOT("(?i)kts|knots?", KILOMETRES_AN_HOUR, "1.852"),
    METRE("m|(?i:met(er|re)s?)", null, "1"),
    MILLIMETRE("mm", METRE, "0.001"),
    CENTIMETRE("cm", METRE, "0.01"),
    KILOMETRE("(?i)km", METRE, "1000"),
    INCH("(?i)inch(es)?", METRE, "0.0254"),
    FOOT("(?i)ft|feet", METRE, "0.3048"),
    RELATIVE_HUMIDITY("(?i)% ?rh|rh ?%", null, "1"),
    DECIBEL_MILLIWATT("dBm", null, "1"),
    WATTS_A_SQUARE_METRE("W/m²", null, "1");

    private static final int CONVERTED_DECIMALS = 6;

    private final Pattern spellings;
    private final Unit base;
    private final BigDecimal factor;
    private final BigDecimal offset;

    Unit(String spellings, @Nullable Unit base, String factor) {
        this(spellings, base, factor, "0");
    }

    /** A value times the factor, plus the offset, is in the base unit. The bases are chosen so that this is exact. */
    Unit(String spellings, @Nullable Unit base, String factor, String offset) {
        this.spellings = Pattern.compile(spellings);
        this.base = base == null ? this : base;
        this.factor = new BigDecimal(factor);
        this.offset = new BigDecimal(offset);
    }

    /** Converts the sum of some values, and so also a single one. */
    @FunctionalInterface
    public interface Conversion {
        Conversion NONE = (sum, count) -> sum;

        BigDecimal apply(BigDecimal sum, long count);
    }

    public static Optional<Unit> parse(String spelling) {
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(spelling.strip()).matches())
                .findFirst();
    }

    /** Returns nothing if values in the two units cannot be compared. An empty unit is not stated, and fits any. */
    public static Optional<Conversion> conversion(String from, String to) {
        Unit source = parse(from).orElse(null);
        Unit target = parse(to).orElse(null);
        if (source != null && target != null && source != target) {
            return source.base == target.base ? Optional.of(source.to(target)) : Optional.empty();
        }
        boolean isSame = from.isBlank()
                || to.isBlank()
                || (source == target && (source != null || plain(from).equals(plain(to))));
        return isSame ? Optional.of(Conversion.NONE) : Optional.empty();
    }

    /** A spelling in small letters, without spaces and punctuation. */
    public static String plain(String spelling) {
        return spelling.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}%/]", "");
    }

    private Conversion to(Unit target) {
        return (sum, count) -> sum.multiply(factor)
                .add(offset.subtract(target.offset).multiply(BigDecimal.valueOf(count)))
                .divide(target.factor, CONVERTED_DECIMALS, RoundingMode.HALF_EVEN);
    }
}
