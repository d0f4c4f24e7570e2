package org.isohyet.atlas;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one mapped quantity was fitted, and how well.
 *
 * @param name as in a file name: {@code mean_24h} or {@code p2yr_24h}
 * @param equation null for a quantity that has no regression of its own
 * @param logarithmic whether the equation is for the natural logarithm of the depth
 */
public record Fit(
        String name,
        String region,
        @Nullable Equation equation,
        boolean logarithmic,
        String variogram,
        List<Check> checks) {
    /**
     * One gauge's own depth against the map's.
     *
     * @param regression the equation's depth there; NaN if there is none
     * @param unseen the depth there from the other gauges alone
     */
    public record Check(GaugeSeries gauge, double observed, double regression, double unseen) {}

    /** Keeps an unchangeable copy. */
    public Fit {
        checks = List.copyOf(checks);
    }

    /** The mean of the gauges' own depths. */
    public double mean() {
        return checks.stream().mapToDouble(Check::observed).average().orElseThrow();
    }

    /** The standard error of the equation, in sample, as a depth; NaN if there is none. */
    public double standardError() {
        double squares = checks.stream()
                .mapToDouble(check -> Math.pow(check.observed() - check.regression(), 2))
                .sum();
        return equation == null
                ? Double.NaN
                : Math.sqrt(squares / (checks.size() - 1 - equation.terms().size()));
    }

    /** The root mean square error of the gauges when each is left out. */
    public double crossValidatedError() {
        return Math.sqrt(checks.stream()
                .mapToDouble(check -> Math.pow(check.observed() - check.unseen(), 2))
                .average()
                .orElseThrow());
    }

    /** The mean of estimate less depth, when each gauge is left out. */
    public double bias() {
        return checks.stream()
                .mapToDouble(check -> check.unseen() - check.observed())
                .average()
                .orElseThrow();
    }

    Fit in(String regionName) {
        return new Fit(name, regionName, equation, logarithmic, variogram, checks);
    }
}
