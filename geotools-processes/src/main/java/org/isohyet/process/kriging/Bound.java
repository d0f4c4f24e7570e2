package org.isohyet.process.kriging;

import org.isohyet.quantity.Decimal;
import org.isohyet.run.InputException;

/** A floor or ceiling as a user writes it: a number, or {@code none}, which is NaN. */
public record Bound(double value) {
    /** No bound. */
    public static final Bound NONE = new Bound(Double.NaN);

    /** Reads a number or {@code none}. */
    public static Bound parse(String text) {
        if (text.strip().equalsIgnoreCase("none")) {
            return NONE;
        }
        if (!Decimal.isNumber(text)) {
            throw new InputException("\"" + text + "\" is not a bound. Use a number, or none.");
        }
        return new Bound(Decimal.parse(text));
    }

    boolean exists() {
        return !Double.isNaN(value);
    }

    @Override
    public String toString() {
        return exists() ? Decimal.format(value) : "none";
    }
}
