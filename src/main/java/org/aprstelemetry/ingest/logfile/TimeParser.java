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

/** Parses the timestamps of one log. It learns from earlier lines whether the day or the month comes first. */
final class TimeParser {

    /** After an underscore, as in the name of a file, the parts of the time may be joined by dashes. */
    private static final String CLOCK =
            "(\\d{1,2})(?::|(?<=_\\d\\d)-)(\\d\\d)(?:(?::|(?<=_\\d\\d-\\d\\d)-)(\\d\\d)(?:[.,](\\d{1,9})(?![\\dA-Y>]))?)?(?: ?([AaPp])(?:[Mm]\\b|\\. ?[Mm]\\.))?";

    /** Nearly all zone abbreviations end in T. Other words after a time, such as RX, are the program's own output. */
    private static final String ZONE_NAME = "UTC|MES?Z|MSK|WIB|WITA|(?!OUT|SENT|TEXT|PORT|I?NET|XMIT)[A-Z]{1,4}T";

    private static final String ZONE =
            "(?: ?\\(?(Z|(?:UTC|GMT)?[+-]\\d{1,2}(?::?\\d\\d)?|" + ZONE_NAME + ")(?![\\w>-])\\)?)?";
    private static final Pattern DATED =
            Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:T|,? {1,2}|[_:])" + CLOCK + ZONE);
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)[T_ -]?(\\d\\d)(\\d\\d)(\\d\\d)?(?![\\d>])(?:\\.(\\d{1,9}))?()" + ZONE);
    private static final Pattern EPOCH = Pattern.compile("(\\d{9,10}|\\d{12,13}|\\d{15,16})(\\.\\d{1,9})?(?![\\w>])");
    private static final String MONTHS = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
    private static final String MONTH = "(?<month>" + MONTHS + ")[a-z]{0,6}";
    private static final String WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?";
    private static final Pattern DAY_THEN_MONTH =
            Pattern.compile(WEEKDAY + "(?<day>\\d{1,2})[ /-]" + MONTH + "[ /-](?<year>\\d{4}|(?<=-)\\d\\d)");
    private static final Pattern MONTH_THEN_DAY =
            Pattern.compile(WEEKDAY + MONTH + " (?<day>\\d{1,2}),? (?<year>\\d{4})");
    private static final Pattern CTIME = Pattern.compile(
            "[A-Z][a-z]{2} (" + MONTHS + ") {1,2}(\\d{1,2}) (\\d\\d:\\d\\d:\\d\\d)( [A-Z]{3,5})? (\\d{4})");
    /**
     * This pattern and the next two have the same groups as {@link #DATED}, so the same code reads their time. Four
     * pairs of digits are an age in days, and no time of day.
     */
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?!\\d+:\\d\\d:\\d\\d:\\d\\d\\b)()()()()" + CLOCK + ZONE);

    private static final Pattern SYSLOG = Pattern.compile("(" + MONTHS + ")() {1,2}(\\d{1,2})() " + CLOCK + ZONE);
    private static final Pattern YEARLESS =
            Pattern.compile("(\\d{1,2})([-/]|\\.(?=\\d{1,2}\\.))(\\d{1,2})(\\.?) " + CLOCK + ZONE);
    private static final Pattern SPREADSHEET_DAYS = Pattern.compile("\\d{5}(?:[.,]\\d{1,15})?");
    private static final String ISO_UTC = "0000-00-00T00:00:00Z ";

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

    /** A parsed timestamp, and the offset at which it ends. */
    record Found(ParsedTime time, int end) {}

    /** Parses the whole text as a timestamp, or returns null if it is not one. */
    @Nullable
    ParsedTime parse(String text) {
        Found found = parseAt(text, 0);
        return found != null && found.end() == text.length() ? found.time() : null;
    }

    /** Like {@link #parse}, but accepts only a timestamp that includes the day and the year. */
    @Nullable
    ParsedTime parseComplete(String text) {
        Found found = completeAt(text, 0);
        return found != null && found.end() == text.length() ? found.time() : null;
    }

    /** The timestamp at this offset, or null. A partial one gives {@code NONE} unless the log's date is known. */
    @Nullable
    Found parseAt(String text, int from) {
        Found complete = completeAt(text, from);
        if (complete != null) {
            return complete;
        }
        Matcher match = TIME_OF_DAY.matcher(text).region(from, text.length());
        return match.lookingAt()
                        || match.usePattern(SYSLOG).lookingAt()
                        || match.usePattern(YEARLESS).lookingAt()
                ? new Found(partial == null ? ParsedTime.NONE : completePartial(match, partial), match.end())
                : null;
    }

    /** Like {@link #parseAt}, but in free text a long number is an epoch time only if it falls in 2001 to 2033. */
    @Nullable
    Found parseInText(String text, int from) {
        Matcher number = EPOCH.matcher(text).region(from, text.length());
        return number.lookingAt()
                        && !COMPACT.matcher(text).region(from, text.length()).lookingAt()
                        && (number.group(1).length() % 3 != 1 || text.charAt(from) != '1')
                ? null
                : parseAt(text, from);
    }

    private ParsedTime completePartial(Matcher match, PartialTimeCompleter times) {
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
        List<MonthDay> candidates = new ArrayList<>();
        if (first <= 12
                && dateOrder != LogOptions.DateOrder.DMY
                && !match.group(2).equals(".")) {
            candidates.add(MonthDay.of(first, second));
        }
        if (second <= 12 && dateOrder != LogOptions.DateOrder.MDY) {
            candidates.add(MonthDay.of(second, first));
        }
        return candidates;
    }

    /** Like {@link #parseAt}, but finds only a timestamp that includes the day and the year. */
    @Nullable
    Found completeAt(String text, int from) {
        Instant iso = parseIsoUtc(text, from);
        if (iso != null) {
            return new Found(ParsedTime.of(iso), from + ISO_UTC.length() - 1);
        }
        Matcher match = DATED.matcher(text).region(from, text.length());
        if (match.lookingAt() || match.usePattern(COMPACT).lookingAt()) {
            return new Found(parseDated(match), match.end());
        }
        if (match.usePattern(EPOCH).lookingAt()) {
            BigDecimal micros = new BigDecimal(match.group())
                    .movePointRight((16 - match.group(1).length()) / 3 * 3);
            return new Found(ParsedTime.of(Instant.EPOCH.plus(micros.longValue(), ChronoUnit.MICROS)), match.end());
        }
        if (match.usePattern(CTIME).lookingAt()) {
            String date = isoDate(match.group(5), match.group(1), match.group(2));
            ParsedTime time = parse(date + " " + match.group(3) + requireNonNullElse(match.group(4), ""));
            return time == null ? null : new Found(time, match.end());
        }
        return match.usePattern(DAY_THEN_MONTH).lookingAt()
                        || match.usePattern(MONTH_THEN_DAY).lookingAt()
                ? withMonthName(text, match)
                : null;
    }

    private @Nullable Found withMonthName(String text, Matcher match) {
        String date = isoDate(match.group("year"), match.group("month"), match.group("day"));
        Found found = completeAt(date + text.substring(match.end()), 0);
        return found == null ? null : new Found(found.time(), match.end() + found.end() - date.length());
    }

    private static String isoDate(String year, String month, String day) {
        return (year.length() == 2 ? (year.charAt(0) < '8' ? "20" : "19") : "") + year + "-"
                + (MONTHS.indexOf(month) / 4 + 1) + "-" + day;
    }

    /** Parses a spreadsheet's serial date (a count of days). Any other text gives an invalid-time error. */
    ParsedTime parseSerialDate(String cell) {
        if (!SPREADSHEET_DAYS.matcher(cell).matches()) {
            return invalid(cell);
        }
        long seconds = Math.round(Double.parseDouble(cell.replace(',', '.')) * 86_400);
        return zones.resolve(LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(seconds), null);
    }

    /** A fast path without regular expressions for {@code 2025-03-01T10:00:00Z}, the form that most big logs use. */
    private static @Nullable Instant parseIsoUtc(String text, int from) {
        for (int i = 0; i < ISO_UTC.length(); i++) {
            char c = from + i < text.length() ? text.charAt(from + i) : 0;
            if (ISO_UTC.charAt(i) == '0' ? c < '0' || c > '9' : c != ISO_UTC.charAt(i)) {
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

    private ParsedTime parseDated(Matcher match) {
        int first = number(match, 1);
        int second = number(match, 3);
        int third = number(match, 4);
        if (match.end(1) - match.start(1) == 4) {
            return onDate(first, second, third, match);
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
        return dateOrder == LogOptions.DateOrder.MDY
                ? onDate(year, first, second, match)
                : onDate(year, second, first, match);
    }

    private ParsedTime onDate(int year, int month, int day, Matcher match) {
        try {
            return zones.resolve(LocalDate.of(year, month, day).atTime(clock(match)), match.group(10));
        } catch (DateTimeException impossible) {
            return invalid(match.group());
        }
    }

    private static LocalTime clock(Matcher match) {
        String amPm = requireNonNullElse(match.group(9), "");
        int hour = amPm.isEmpty() ? number(match, 5) : number(match, 5) % 12 + (amPm.equalsIgnoreCase("p") ? 12 : 0);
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
