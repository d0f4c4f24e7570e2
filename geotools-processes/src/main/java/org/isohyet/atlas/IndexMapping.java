package org.isohyet.atlas;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isohyet.frequency.Distribution;
import org.isohyet.frequency.Family;
import org.isohyet.gauge.Gauges;
import org.isohyet.quantity.ReturnPeriod;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;

/**
 * Today's practice, after NOAA Atlas 14: the mean annual maximum is mapped with terrain, and multiplied by a smooth
 * growth factor from regional L-moments. The mean is regressed and kriged as its logarithm, so it is never negative and
 * its errors are in proportion to it.
 *
 * @param stationYears the size of each gauge's region of influence
 * @param simulations of each region, for its heterogeneity and the bounds; with 0 there are neither
 */
public record IndexMapping(Family family, int stationYears, int simulations, long seed) implements Mapping {
    /** Refuses a family that L-moment ratios alone cannot fit. */
    public IndexMapping {
        if (family != Family.GUMBEL && !Family.REGIONAL.contains(family)) {
            throw new InputException(family + " cannot be a growth curve. Use gev, gumbel, glo, gno, pe3 or gpa.")
                    .forInput("distribution");
        }
    }

    @Override
    public Study map(List<AnnualSeries> durations, Guidance guidance, Plan plan, Run run) {
        Study.Draft draft = new Study.Draft();
        for (AnnualSeries all : durations) {
            run.progress("Mapping " + all.duration(), (double) durations.indexOf(all) / durations.size());
            AnnualSeries series = all.within(guidance, run);
            Gauges logMeans = series.valued(gauge -> Math.log(mean(gauge)));
            GuidedMap index = new GuidedMap(
                    logMeans,
                    series.each(IndexMapping::logMeanVariance),
                    guidance.at(logMeans),
                    guidance,
                    GuidedMap.Squares.GENERALISED,
                    run);
            GrowthField growth = new GrowthField(all, this, run);
            check(series, index, growth, plan, draft);
            draw(
                    all,
                    index.onto(plan.grid(), draft.working.isEmpty() ? run : run.quietly(run.threads())),
                    growth,
                    plan,
                    draft,
                    run);
        }
        return draft.finished(plan.series());
    }

    private static double mean(GaugeSeries gauge) {
        return gauge.site().mean() * gauge.intervalFactor();
    }

    private static double logMeanVariance(GaugeSeries gauge) {
        return StatUtils.variance(gauge.depths())
                / Math.pow(mean(gauge), 2)
                / gauge.site().size();
    }

    private void check(AnnualSeries series, GuidedMap index, GrowthField growth, Plan plan, Study.Draft draft) {
        List<GaugeSeries> gauges = series.gauges();
        List<Fit.Check> means = IntStream.range(0, gauges.size())
                .mapToObj(i -> new Fit.Check(
                        gauges.get(i), mean(gauges.get(i)), Math.exp(index.trend(i)), Math.exp(index.unseen(i))))
                .toList();
        draft.fits.add(new Fit(
                "mean_" + series.duration(),
                "",
                index.equation(),
                true,
                index.variogram().toString(),
                means));
        List<Distribution> unseen = growth.fromOthers(gauges);
        List<Distribution> own = gauges.stream()
                .map(gauge -> growth.curve(
                        gauge.site().moments().t(), gauge.site().moments().t3()))
                .toList();
        for (ReturnPeriod period : plan.periods()) {
            double chance = plan.series().nonExceedance(period);
            List<Fit.Check> checks = IntStream.range(0, gauges.size())
                    .mapToObj(i -> new Fit.Check(
                            gauges.get(i),
                            means.get(i).observed() * own.get(i).quantile(chance),
                            Double.NaN,
                            means.get(i).unseen() * unseen.get(i).quantile(chance)))
                    .toList();
            draft.fits.add(new Fit(new MapKey(series.duration(), period).toString(), "", null, false, "", checks));
        }
    }

    private void draw(
            AnnualSeries series, GuidedMap.Maps index, GrowthField growth, Plan plan, Study.Draft draft, Run run) {
        Grid grid = plan.grid();
        Surface mean = index.estimate().map(Math::exp).withUnit(series.unit());
        draft.working.put("mean_" + series.duration(), mean);
        draft.working.put(
                "residual_mean_" + series.duration(),
                index.residual().map(Math::exp).withUnit(Unit.RATIO));
        draft.addHeld(index.held());
        List<Surface> factors = growth.factors(plan, run);
        GrowthErrors errors = simulations == 0 ? null : new GrowthErrors(growth, this, plan, run);
        double z = plan.deviate();
        for (int p = 0; p < factors.size(); p++) {
            MapKey key = new MapKey(series.duration(), plan.periods().get(p));
            Surface factor = factors.get(p);
            Surface depth = Cellwise.of(grid, series.unit(), i -> mean.get(i) * factor.get(i));
            draft.add(key, depth);
            if (errors != null) {
                double below = errors.below(p);
                double above = errors.above(p);
                Surface width = errors.width();
                draft.addBounds(
                        key,
                        Cellwise.of(
                                grid,
                                series.unit(),
                                i -> depth.get(i)
                                        / combined(z * index.stdError().get(i), below * width.get(i))),
                        Cellwise.of(
                                grid,
                                series.unit(),
                                i -> depth.get(i)
                                        * combined(z * index.stdError().get(i), above * width.get(i))));
            }
        }
    }

    /** The factor that two independent errors of the logarithm make together. */
    private static double combined(double a, double b) {
        return Math.exp(Math.sqrt(a * a + b * b));
    }
}
