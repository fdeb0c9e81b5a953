package org.aprstelemetry.maintenance.backup;

import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header line that precedes the rows of one table, or of one partition, in a backup.
 *
 * @param columns the column names, separated by commas
 */
record BackupSection(String table, @Nullable YearMonth month, String columns) {
    static final String FIRST_LINE = "aprs-telemetry backup ";
    static final String END_OF_ROWS = "\\.";
    static final String LAST_LINE = "END ";

    /** Accepts only plain identifiers, to prevent SQL injection: the names are concatenated into statements. */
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
