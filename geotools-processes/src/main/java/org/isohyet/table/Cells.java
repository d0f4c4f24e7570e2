package org.isohyet.table;

import java.util.Locale;
import java.util.Set;
import org.isohyet.quantity.Decimal;
import org.isohyet.run.InputException;

/** What the text of a cell means as a number. */
final class Cells {
    private static final Set<String> MISSING = Set.of("", "m", "na", "n/a", "nan", "null");
    private static final Set<String> TRACE = Set.of("t", "trace");
    private static final double MISSING_CODE = -9999;

    private Cells() {}

    static double number(String text) {
        if (MISSING.contains(text.strip().toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        double number = Decimal.parse(text);
        return number == MISSING_CODE ? Double.NaN : number;
    }

    static double depth(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (TRACE.contains(word)) {
            return 0;
        }
        if (!(MISSING.contains(word) || Decimal.isNumber(word)) || number(word) < 0) {
            throw new InputException(
                    "\"" + text + "\" is not a depth. Use a number of 0 or more, T for a trace, or leave it blank.");
        }
        return number(word);
    }
}
