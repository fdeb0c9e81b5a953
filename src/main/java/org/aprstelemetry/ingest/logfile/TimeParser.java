package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times in one log. It learns from the file which of day and month comes first. */
final class TimeParser {

    private static final String CLOCK =
            "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})(?![\\dA-Y>]))?)?(?: ?([AaPp])[Mm]\\b)?";

    /** Nearly all end in T. Other words after a time, such as RX, are a program's own. */
    private static final String ZONE_NAME = "UTC|MES?Z|MSK|WIB|WITA|(?!OUT|SENT|TEXT|PORT|I?NET|XMIT)[A-Z]{1,4}T";

    private static final String ZONE = "(?: ?(Z|(?:UTC|GMT)?[+-]\\d{1,2}(?::?\\d\\d)?|" + ZONE_NAME + ")(?![\\w>-]))?";
    private static final Pattern DATED =
            Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:T|,? {1,2}|[_:])" + CLOCK + ZONE);
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})()(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(?:\\.(\\d{1,9}))?()" + ZONE);
    private static final Pattern EPOCH = Pattern.compile("(\\d{9,10}|\\d{12,13}|\\d{15,16})(\\.\\d{1,9})?(?![\\w>])");
    private static final String MONTHS = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
    private static final String MONTH = "(?<month>" + MONTHS + ")[a-z]{0,6}";
    private static final Pattern DAY_THEN_MONTH =
            Pattern.compile("(?<day>\\d{1,2})[ /-]" + MONTH + "[ /-](?<year>\\d{4})");
    private static final Pattern MONTH_THEN_DAY = Pattern.compile(MONTH + " (?<day>\\d{1,2}),? (?<year>\\d{4})");
    private static final Pattern CTIME = Pattern.compile(
            "[A-Z][a-z]{2} (" + MONTHS + ") {1,2}(\\d{1,2}) (\\d\\d:\\d\\d:\\d\\d)( [A-Z]{3,5})? (\\d{4})");
    /** These three have the groups of {@link #DATED}, so that the clock is read alike. */
    private static final Pattern TIME_OF_DAY = Pattern.compile("()()()()" + CLOCK + ZONE);

    private static final Pattern SYSLOG = Pattern.compile("(" + MONTHS + ")() {1,2}(\\d{1,2})() " + CLOCK + ZONE);
    private static final Pattern YEARLESS =
            Pattern.compile("(\\d{1,2})([-/]|\\.(?=\\d{1,2}\\.))(\\d{1,2})(\\.?) " + CLOCK + ZONE);
    private static final Pattern SPREADSHEET_DAYS = Pattern.compile("\\d{5}(?:[.,]\\d{1,15})?");
    private static final String USUAL = "0000-00-00T00:00:00Z ";

    private final TimeZoneResolver zones;
    private final @Nullable PartialTimeCompleter partial;
    private final boolean orderGiven;
    private LogOptions.@Nullable DateOrder dateOrder;

    TimeParser(LogOptions options) {
        this.zones = new TimeZoneResolver(options.timezone());
        this.partial = options.date() == null ? null : new PartialTimeCompleter(options.date());
        this.dateOrder = options.dateOrder();
        this.orderGiven = dateOrder != null;
    }

    /** A time, and where it ends. */
    record Found(ParsedTime time, int end) {}

    /** The time that is the whole text, or null when the text is something else. */
    @Nullable
    ParsedTime whole(String text) {
        Found found = at(text, 0);
        return found != null && found.end() == text.length() ? found.time() : null;
    }

    /** The same, if it has its day and year. */
    @Nullable
    ParsedTime wholeAndComplete(String text) {
        Found found = complete(text, 0);
        return found != null && found.end() == text.length() ? found.time() : null;
    }

    /** The time that starts at this place, or null when none does. Without the log's date, a partial one is no time. */
    @Nullable
    Found at(String text, int from) {
        Found complete = complete(text, from);
        if (complete != null) {
            return complete;
        }
        Matcher match = TIME_OF_DAY.matcher(text).region(from, text.length());
        return match.lookingAt()
                        || match.usePattern(SYSLOG).lookingAt()
                        || match.usePattern(YEARLESS).lookingAt()
                ? new Found(partial == null ? ParsedTime.NONE : completed(match, partial), match.end())
                : null;
    }

    /** The same, where a long number is more likely something else, unless it falls in this century. */
    @Nullable
    Found amidText(String text, int from) {
        Matcher number = EPOCH.matcher(text).region(from, text.length());
        return number.lookingAt() && (number.group(1).length() % 3 != 1 || text.charAt(from) != '1')
                ? null
                : at(text, from);
    }

    private ParsedTime completed(Matcher match, PartialTimeCompleter times) {
        try {
            LocalTime time = clock(match);
            return zones.resolve(
                    match.group(1).isEmpty() ? times.complete(time) : times.complete(monthDays(match), time),
                    match.group(10));
        } catch (DateTimeException impossible) {
            return invalid(match.group());
        }
    }

    private List<MonthDay> monthDays(Matcher match) {
        int second = number(match, 3);
        if (match.group(2).isEmpty()) {
            return List.of(MonthDay.of(MONTHS.indexOf(match.group(1)) / 4 + 1, second));
        }
        int first = number(match, 1);
        List<MonthDay> readings = new ArrayList<>();
        if (first <= 12
                && dateOrder != LogOptions.DateOrder.DMY
                && !match.group(2).equals(".")) {
            readings.add(MonthDay.of(first, second));
        }
        if (second <= 12 && dateOrder != LogOptions.DateOrder.MDY) {
            readings.add(MonthDay.of(second, first));
        }
        return readings;
    }

    private @Nullable Found complete(String text, int from) {
        Instant usual = usualForm(text, from);
        if (usual != null) {
            return new Found(ParsedTime.of(usual), from + USUAL.length() - 1);
        }
        Matcher match = DATED.matcher(text).region(from, text.length());
        if (match.lookingAt() || match.usePattern(COMPACT).lookingAt()) {
            return new Found(dated(match), match.end());
        }
        if (match.usePattern(EPOCH).lookingAt()) {
            BigDecimal micros = new BigDecimal(match.group())
                    .movePointRight((16 - match.group(1).length()) / 3 * 3);
            return new Found(ParsedTime.of(Instant.EPOCH.plus(micros.longValue(), ChronoUnit.MICROS)), match.end());
        }
        if (match.usePattern(CTIME).lookingAt()) {
            String date = isoDate(match.group(5), match.group(1), match.group(2));
            ParsedTime time = whole(date + " " + match.group(3) + requireNonNullElse(match.group(4), ""));
            return time == null ? null : new Found(time, match.end());
        }
        return match.usePattern(DAY_THEN_MONTH).lookingAt()
                        || match.usePattern(MONTH_THEN_DAY).lookingAt()
                ? withMonthName(text, match)
                : null;
    }

    private @Nullable Found withMonthName(String text, Matcher match) {
        String date = isoDate(match.group("year"), match.group("month"), match.group("day"));
        Found found = complete(date + text.substring(match.end()), 0);
        return found == null ? null : new Found(found.time(), match.end() + found.end() - date.length());
    }

    private static String isoDate(String year, String month, String day) {
        return year + "-" + (MONTHS.indexOf(month) / 4 + 1) + "-" + day;
    }

    /** A time that a spreadsheet saved as its count of days, or else the refusal of a cell that should be a time. */
    ParsedTime spreadsheetDays(String cell) {
        if (!SPREADSHEET_DAYS.matcher(cell).matches()) {
            return invalid(cell);
        }
        long seconds = Math.round(Double.parseDouble(cell.replace(',', '.')) * 86_400);
        return zones.resolve(LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(seconds), null);
    }

    /** Most big logs have this one form, which is read without a pattern. */
    private static @Nullable Instant usualForm(String text, int from) {
        for (int i = 0; i < USUAL.length(); i++) {
            char c = from + i < text.length() ? text.charAt(from + i) : 0;
            if (USUAL.charAt(i) == '0' ? c < '0' || c > '9' : c != USUAL.charAt(i)) {
                return null;
            }
        }
        IntUnaryOperator pair = at -> (text.charAt(from + at) - '0') * 10 + text.charAt(from + at + 1) - '0';
        try {
            return LocalDateTime.of(
                            pair.applyAsInt(0) * 100 + pair.applyAsInt(2),
                            pair.applyAsInt(5),
                            pair.applyAsInt(8),
                            pair.applyAsInt(11),
                            pair.applyAsInt(14),
                            pair.applyAsInt(17))
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    private ParsedTime dated(Matcher match) {
        int first = number(match, 1);
        int second = number(match, 3);
        int third = number(match, 4);
        if (match.end(1) - match.start(1) == 4) {
            return on(first, second, third, match);
        }
        if (!orderGiven && (first > 12 || second > 12)) {
            dateOrder = first > 12 ? LogOptions.DateOrder.DMY : LogOptions.DateOrder.MDY;
        }
        // Where dates are written with dots, the day comes first.
        if (dateOrder == null && first != second && !match.group(2).equals(".")) {
            return ParsedTime.refused(
                    "ambiguous-date",
                    "In " + match.group() + " the day or the month may come first; set dateOrder to dmy or mdy");
        }
        int year = third >= 100 ? third : third + (third < 80 ? 2000 : 1900);
        return dateOrder == LogOptions.DateOrder.MDY ? on(year, first, second, match) : on(year, second, first, match);
    }

    private ParsedTime on(int year, int month, int day, Matcher match) {
        try {
            return zones.resolve(LocalDate.of(year, month, day).atTime(clock(match)), match.group(10));
        } catch (DateTimeException impossible) {
            return invalid(match.group());
        }
    }

    private static LocalTime clock(Matcher match) {
        String half = requireNonNullElse(match.group(9), "");
        int hour = half.isEmpty() ? number(match, 5) : number(match, 5) % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        String fraction = match.group(8);
        int micros = fraction == null ? 0 : Integer.parseInt((fraction + "00000").substring(0, 6));
        // A leap second is written :60.
        int second = number(match, 7) == 60 ? 59 : number(match, 7);
        return LocalTime.of(hour, number(match, 6), second, micros * 1000);
    }

    private static int number(Matcher match, int group) {
        return match.start(group) < 0 ? 0 : Integer.parseInt(match.group(group));
    }

    private static ParsedTime invalid(String text) {
        return ParsedTime.refused(
                "invalid-time", "\"" + text + "\" is not a date and time, such as 2025-03-01 10:00:00");
    }
}
