package org.aprstelemetry.maintenance.backup;

import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line of a backup that opens the rows of one table, or of one month of it.
 *
 * @param columns with commas between
 */
record BackupSection(String table, @Nullable YearMonth month, String columns) {
    static final String FIRST_LINE = "aprs-telemetry backup ";
    static final String END_OF_ROWS = "\\.";
    static final String LAST_LINE = "END ";

    /** The names go into statements, so nothing else passes for one. */
    private static final Pattern FORM =
            Pattern.compile("TABLE ([a-z0-9_]+)(?: (\\d{4}-(?:0[1-9]|1[0-2])))? \\(([a-z0-9_, ]+)\\)");

    static Optional<BackupSection> parse(String line) {
        Matcher parts = FORM.matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }
        YearMonth month = parts.group(2) == null ? null : YearMonth.parse(parts.group(2));
        return Optional.of(new BackupSection(parts.group(1), month, parts.group(3)));
    }

    String line() {
        return "TABLE " + table + (month == null ? "" : " " + month) + " (" + columns + ")";
    }
}
