package org.isohyet.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Distance;
import org.isohyet.run.Run;
import org.isohyet.variogram.Anisotropy;
import org.isohyet.variogram.Family;
import org.isohyet.variogram.Structure;
import org.isohyet.variogram.Variogram;

/** Chooses a variogram's family, range, nugget and anisotropy by {@link RestrictedLikelihood}. */
final class LikelihoodFit {
    /** A family, and the distance in its ranges at which correlation has all but gone. */
    private record Candidate(Family family, double shape, double reach) {}

    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared, and nothing changes their parameters.
    private record Trial(Candidate candidate, double[] parameters, double score) {}

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate(Family.EXPONENTIAL, 1, 3),
            new Candidate(Family.SPHERICAL, 1, 1),
            new Candidate(Family.MATERN, 1.5, 4.75));

    private static final int FEWEST_FOR_ANISOTROPY = 30;
    private static final double ANISOTROPY_COST = 4;
    private static final int MOST_STEPS = 150;
    private static final int DIGITS = 4;

    private final Network network;
    private final RestrictedLikelihood likelihood;
    private final double variance;
    private final Run run;

    private LikelihoodFit(Network network, Run run) {
        this.network = network;
        this.run = run;
        likelihood = new RestrictedLikelihood(network);
        variance = Arrays.stream(network.values)
                .map(value -> value * value)
                .average()
                .orElseThrow();
    }

    static Variogram of(Network network, Run run) {
        if (network.isConstant()) {
            run.note("Every gauge reads " + Decimal.format(network.readings[0], 6) + ", so the result is constant.");
            return Variogram.of(0);
        }
        LikelihoodFit fit = new LikelihoodFit(network, run);
        Trial[] trials = new Trial[CANDIDATES.size()];
        run.inParallel("Fitting the variogram", trials.length, i -> trials[i] = fit.best(CANDIDATES.get(i)));
        return fit.rounded(Collections.min(List.of(trials), Comparator.comparingDouble(Trial::score)));
    }

    private Trial best(Candidate candidate) {
        List<Trial> starts = new ArrayList<>();
        for (double reach = -3; reach <= 0.5; reach += 0.7) {
            for (double nugget : new double[] {-4, -1.5}) {
                starts.add(trial(
                        candidate,
                        likelihood.findsScale() ? new double[] {reach, nugget} : new double[] {reach, nugget, 0}));
            }
        }
        Trial isotropic = improved(Collections.min(starts, Comparator.comparingDouble(Trial::score)));
        if (network.size() < FEWEST_FOR_ANISOTROPY) {
            return isotropic;
        }
        Trial anisotropic =
                improved(trial(candidate, Arrays.copyOf(isotropic.parameters, isotropic.parameters.length + 2)));
        return anisotropic.score < isotropic.score ? anisotropic : isotropic;
    }

    private Trial improved(Trial start) {
        double[] steps = new double[start.parameters.length];
        Arrays.fill(steps, 0.5);
        steps[1] = 1;
        double[] found = new SimplexOptimizer(new SimpleValueChecker(0, 0.01, MOST_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(parameters -> trial(start.candidate, parameters).score),
                        GoalType.MINIMIZE,
                        new InitialGuess(start.parameters),
                        new NelderMeadSimplex(steps))
                .getPoint();
        return trial(start.candidate, found);
    }

    private Trial trial(Candidate candidate, double[] parameters) {
        run.checkCancelled();
        double penalty = Math.pow((parameters[0] + 0.7) / 1.5, 2) + Math.pow((parameters[1] + 3) / 2.5, 2);
        if (parameters.length > 3) {
            penalty +=
                    ANISOTROPY_COST + Math.pow(Math.log(anisotropy(parameters).ratio()) / 0.7, 2);
        }
        double deviance = likelihood.of(variogram(candidate, parameters)).deviance();
        return new Trial(candidate, parameters, Double.isNaN(deviance) ? Double.MAX_VALUE : deviance + penalty);
    }

    private static Anisotropy anisotropy(double[] parameters) {
        if (parameters.length < 4) {
            return Anisotropy.NONE;
        }
        double a = parameters[parameters.length - 2];
        double b = parameters[parameters.length - 1];
        return new Anisotropy((Math.toDegrees(Math.atan2(b, a)) / 2 + 180) % 180, bounded(-Math.hypot(a, b)));
    }

    private static double bounded(double logarithm) {
        return Math.exp(Math.max(-20, Math.min(20, logarithm)));
    }

    private Variogram variogram(Candidate candidate, double[] parameters) {
        Anisotropy anisotropy = anisotropy(parameters);
        double sill = likelihood.findsScale() ? variance : variance * bounded(parameters[2]);
        double range = network.extent * bounded(parameters[0]) / candidate.reach / Math.sqrt(anisotropy.ratio());
        return Variogram.of(
                sill * bounded(parameters[1]),
                new Structure(candidate.family, sill, Distance.ofMetres(range), candidate.shape, anisotropy));
    }

    /** Rounded, so that the text in the report gives exactly the same map. */
    private Variogram rounded(Trial trial) {
        Variogram found = variogram(trial.candidate, trial.parameters);
        double multiplier = likelihood.of(found).multiplier();
        Structure structure = found.structures().get(0);
        Anisotropy anisotropy = structure.anisotropy();
        return Variogram.of(
                Decimal.round(multiplier * found.nugget(), DIGITS),
                new Structure(
                        structure.family(),
                        Decimal.round(multiplier * structure.sill(), DIGITS),
                        Lengths.rounded(structure.range().metres(1), DIGITS, network.crs),
                        structure.shape(),
                        new Anisotropy(Math.rint(anisotropy.angle()) % 180, Decimal.round(anisotropy.ratio(), 3))));
    }
}
