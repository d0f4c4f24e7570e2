package org.isohyet.process;

import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/** The rule for a process's {@code unit} input, which may supply a unit that the data lack but not overrule theirs. */
public final class StatedUnit {
    private StatedUnit() {}

    /** The data's own unit, or else the one given; an error that names {@code data} if they differ. */
    public static Unit agreed(Unit own, @Nullable Unit stated, String data) {
        if (stated != null && own.isKnown() && !own.equals(stated)) {
            throw new InputException(data + " is in " + own.inWords() + ", but the unit was given as "
                            + stated.inWords() + ". Leave the unit out.")
                    .forInput("unit");
        }
        return stated == null ? own : stated;
    }
}
