package org.isohyet.atlas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isohyet.gauge.Gauge;
import org.isohyet.gauge.Gauges;
import org.isohyet.kriging.FittedKriging;
import org.isohyet.kriging.KrigedGrid;
import org.isohyet.kriging.Kriging;
import org.isohyet.kriging.Neighbourhood;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.variogram.Variogram;

/**
 * A value between gauges: a stepwise regression on terrain, plus its kriged residuals.
 *
 * <p>Each gauge is also estimated from the others, with the terms chosen and fitted again without it. Kriging is linear
 * in the values, so the kriged residual of any equation is the kriged value less the equation of the kriged factors:
 * each factor is cross-validated once, and a fold then costs nothing. Only the variogram is shared between folds.
 */
final class GuidedMap {
    private static final Neighbourhood NEAREST = Neighbourhood.nearest(32);
    private static final int LARGEST_USED_WHOLE = 200;

    private final Gauges gauges;
    private final double[] errorVariances;
    private final List<Candidate> candidates;
    private final double margin;
    private final Equation equation;
    private final double[] trend;
    private final FittedKriging residuals;
    private final double[] unseen;
    private final double[] unseenErrors;
    private final double inflation;

    /** The least squares that terms are chosen and fitted by: see {@link Weighting}. */
    enum Squares {
        ORDINARY,
        GENERALISED
    }

    /** The maps on one grid; {@code held} is 1 where a factor was held at its limit, and 0 elsewhere. */
    record Maps(Surface estimate, Surface stdError, Surface residual, Surface held) {}

    /**
     * Fits the map.
     *
     * @param gauges with rows counted from 0
     * @param errorVariances the sampling variance of each gauge's value, so that short records count for less
     */
    GuidedMap(
            Gauges gauges,
            double[] errorVariances,
            List<Candidate> candidates,
            Guidance guidance,
            Squares squares,
            Run run) {
        this.gauges = gauges;
        this.errorVariances = errorVariances;
        this.candidates = candidates;
        margin = guidance.margin();
        double[] values = gauges.values();
        Run inner = run.quietly(run.threads());
        Stepwise stepwise = stepwise(new Weighting.Equal(values.length), guidance);
        if (squares == Squares.GENERALISED) {
            // The ordinary equation serves only to show how residuals vary with distance.
            Variogram first = fitResiduals(stepwise.ofAll(), inner).variogram().orElseThrow();
            stepwise = stepwise(new Weighting.Spatial(gauges, errorVariances, first, inner), guidance);
        }
        equation = stepwise.ofAll();
        trend = trendOf(equation);
        residuals = fitResiduals(equation, inner);
        unseen = new double[values.length];
        unseenErrors = new double[values.length];
        residuals
                .leaveOneOut(inner)
                .residuals()
                .forEach(one -> unseenErrors[one.gauge().row()] = one.stdError());
        crossValidate(stepwise, inner);
        inflation = honestScale(values);
    }

    private Stepwise stepwise(Weighting weighting, Guidance guidance) {
        return new Stepwise(
                gauges.values(),
                candidates.stream()
                        .map(candidate -> candidate.predictor().name())
                        .toList(),
                candidates.stream().map(Candidate::atGauges).toList(),
                weighting,
                guidance.mostTerms());
    }

    private double[] trendOf(Equation fitted) {
        double[] sums = new double[gauges.size()];
        Arrays.fill(sums, fitted.intercept());
        for (Equation.Term term : fitted.terms()) {
            double[] factor = candidates.get(term.index()).atGauges();
            Arrays.setAll(sums, i -> sums[i] + term.coefficient() * factor[i]);
        }
        return sums;
    }

    private FittedKriging fitResiduals(Equation fitted, Run run) {
        double[] left = trendOf(fitted);
        double[] values = gauges.values();
        Arrays.setAll(left, i -> values[i] - left[i]);
        return kriging(left).fit(run);
    }

    private Kriging kriging(double[] values) {
        List<Gauge> list = gauges.list().stream()
                .map(gauge -> gauge.withValue(values[gauge.row()]))
                .toList();
        return Kriging.of(new Gauges(list, gauges.crs(), Unit.UNKNOWN))
                .withoutFloor()
                .withErrorVariances(errorVariances)
                .with(list.size() <= LARGEST_USED_WHOLE ? Neighbourhood.ALL : NEAREST);
    }

    private double[] fromOthers(double[] values, Run run) {
        Variogram variogram = variogram().isZero() ? Variogram.of(1) : variogram();
        double[] estimates = new double[values.length];
        kriging(values)
                .with(variogram)
                .leaveOneOut(run)
                .residuals()
                .forEach(one -> estimates[one.gauge().row()] = one.estimate());
        return estimates;
    }

    private void crossValidate(Stepwise stepwise, Run run) {
        double[] kriged = fromOthers(gauges.values(), run);
        Map<Integer, double[]> krigedFactors = new HashMap<>();
        for (int i = 0; i < unseen.length; i++) {
            unseen[i] = kriged[i];
            for (Equation.Term term : stepwise.without(i).terms()) {
                Candidate candidate = candidates.get(term.index());
                double around =
                        krigedFactors.computeIfAbsent(term.index(), k -> fromOthers(candidate.atGauges(), run))[i];
                unseen[i] += term.coefficient() * (term.held(candidate.unseen()[i], margin) - around);
            }
        }
    }

    /** Kriging's errors know nothing of the choice of terms: they are widened until they match the cross-validation. */
    private double honestScale(double[] values) {
        double scale = 1;
        while (scale < 10) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += Math.pow(values[i] - unseen[i], 2) / (Math.pow(scale * unseenErrors[i], 2) + errorVariances[i]);
            }
            if (!(sum > values.length)) {
                break;
            }
            scale *= 1.01;
        }
        return scale;
    }

    Equation equation() {
        return equation;
    }

    Variogram variogram() {
        return residuals.variogram().orElseThrow();
    }

    /** The equation's value at a gauge. */
    double trend(int gauge) {
        return trend[gauge];
    }

    /** The estimate at a gauge from the others. */
    double unseen(int gauge) {
        return unseen[gauge];
    }

    Maps onto(Grid grid, Run run) {
        KrigedGrid kriged = residuals.onto(grid, run);
        Surface stdError = kriged.stdError().map(error -> error * inflation);
        Surface residual = kriged.estimate();
        double[] sums = new double[grid.size()];
        boolean[] held = new boolean[grid.size()];
        for (Equation.Term term : equation.terms()) {
            Surface factor = candidates.get(term.index()).predictor().on(grid);
            for (int i = 0; i < sums.length; i++) {
                double value = term.held(factor.get(i), margin);
                held[i] |= value != factor.get(i);
                sums[i] += term.coefficient() * value;
            }
        }
        return new Maps(
                Cellwise.of(grid, Unit.UNKNOWN, i -> equation.intercept() + sums[i] + residual.get(i)),
                stdError,
                residual,
                Cellwise.of(grid, Unit.UNKNOWN, i -> Double.isNaN(sums[i]) ? Double.NaN : held[i] ? 1 : 0));
    }
}
