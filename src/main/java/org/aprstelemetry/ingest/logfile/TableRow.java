package org.aprstelemetry.ingest.logfile;

import java.math.BigDecimal;
import java.util.List;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table of decoded fields.
 *
 * @param titles the column titles, in small letters
 */
record TableRow(List<String> titles, List<String> cells) {
    /** The cell's text, which is empty if the row or the table lacks it. */
    String text(String title) {
        int column = titles.indexOf(title);
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    /** The cell's number, with a decimal point or comma, or null if the cell is empty. */
    @Nullable
    Double number(String title) {
        String text = text(title).strip();
        try {
            return text.isEmpty() ? null : new BigDecimal(text.replace(',', '.')).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidFieldException(title, text, "a number");
        }
    }

    double requiredNumber(String title) {
        return InvalidFieldException.require(title, number(title), "a number");
    }
}
