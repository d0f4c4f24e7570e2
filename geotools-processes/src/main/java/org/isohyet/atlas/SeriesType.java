package org.isohyet.atlas;

import org.isohyet.frequency.Gumbel;
import org.isohyet.frequency.SeriesFactor;
import org.isohyet.quantity.ReturnPeriod;

/** What a return period counts. */
public enum SeriesType {
    /** The times a depth is reached: the partial-duration series, which NOAA's maps show unless they say otherwise. */
    PARTIAL,
    /** The years in which it is reached. */
    ANNUAL;

    /** The chance that a year's maximum stays below the depth of this return period. */
    public double nonExceedance(ReturnPeriod period) {
        return this == PARTIAL ? SeriesFactor.annualNonExceedance(period) : period.nonExceedance();
    }

    /** The Gumbel variate of that chance, in which depth is nearly linear. For the partial series it is ln T. */
    double variate(ReturnPeriod period) {
        return this == PARTIAL ? Math.log(period.years()) : Gumbel.variate(period.nonExceedance());
    }

    /** The inverse of {@link #variate}. */
    double years(double variate) {
        return this == PARTIAL ? Math.exp(variate) : -1 / Math.expm1(-Math.exp(-variate));
    }

    /** In words, for a report. */
    public String label() {
        return this == PARTIAL ? "partial-duration" : "annual";
    }
}
