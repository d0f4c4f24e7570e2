package org.isohyet.process.climate;

import java.util.OptionalInt;
import org.geotools.process.factory.DescribeParameter;
import org.isohyet.occurrence.SeasonalCurve;
import org.isohyet.occurrence.WetThreshold;
import org.isohyet.quantity.Depth;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/** The inputs that say what is wet, and how the seasonal curves are smoothed. */
record WetInputs(
        @DescribeParameter(
                name = "threshold",
                description = "The least depth that makes a day or hour wet, such as 0.01in or 1mm. A trace is dry.",
                defaultValue = "0.01in")
        Depth threshold,

        @DescribeParameter(
                name = "harmonics",
                description =
                        "How many harmonics smooth the daily values; 0 keeps them level. Left out, as many as the record supports.",
                minValue = 0,
                maxValue = SeasonalCurve.MOST_HARMONICS)
        @Nullable
        Integer harmonics) {

    WetThreshold in(Unit unit) {
        try {
            return WetThreshold.of(threshold, unit);
        } catch (InputException e) {
            throw e.forInput("unit");
        }
    }

    OptionalInt order() {
        return harmonics == null ? OptionalInt.empty() : OptionalInt.of(harmonics);
    }
}
