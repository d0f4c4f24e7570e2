package org.isohyet.process.kriging;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;

/** A value to be exceeded: a bare number in the readings' unit, or a depth with its own. */
record Threshold(double number, Unit unit) {
    private static final Pattern FORM = Pattern.compile("(" + Decimal.SYNTAX + ")\\s*+([\\p{L}%]*+)");

    static Threshold parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("\"" + text + "\" is not a depth. Write it like 3in, 75mm or 3.");
        }
        return new Threshold(Decimal.parse(parts.group(1)), Unit.named(parts.group(2)));
    }

    double in(Unit readings) {
        if (unit.isKnown() && !readings.isKnown()) {
            throw new InputException("The readings have no unit to compare " + this
                            + " with. Give their unit, or a bare number.")
                    .forInput("threshold");
        }
        return number * unit.factorTo(readings);
    }

    @Override
    public String toString() {
        return Decimal.format(number) + unit;
    }
}
