package org.isohyet.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Forward stepwise regression, as in NOAA Atlas 2: the candidate that most lowers the residual variance enters, until
 * one adds too little. It works on the table of cross products by the sweep operator (Goodnight 1979, The American
 * Statistician 33), so that the whole choice can be repeated without any one gauge at a cost that does not depend on
 * their number. Immutable.
 */
final class Stepwise {
    /** A term must explain this share of the whole variance, */
    private static final double LEAST_SHARE = 0.01;
    /** and have this partial F, about the 5% point. */
    private static final double LEAST_F = 4;

    private static final int GAUGES_PER_TERM = 8;
    /** A candidate with less of its own variance left than this is a copy of the terms already in. */
    private static final double TOLERANCE = 0.02;

    private final List<String> names;
    private final double[][] columns;
    private final double[][] sorted;
    private final double[] means;
    private final Weighting weighting;
    private final double[][] weighted;
    private final double[][] products;
    private final int size;
    private final int mostTerms;

    /** For {@code values} at some gauges, and one array of each candidate's values at them. */
    Stepwise(double[] values, List<String> names, List<double[]> candidates, Weighting weighting, int mostTerms) {
        this.weighting = weighting;
        this.names = List.copyOf(names);
        this.mostTerms = mostTerms;
        size = values.length;
        columns = Stream.concat(candidates.stream(), Stream.of(values)).toArray(double[][]::new);
        sorted = Arrays.stream(columns)
                .map(column -> Arrays.stream(column).sorted().toArray())
                .toArray(double[][]::new);
        means = Arrays.stream(columns)
                .mapToDouble(column -> Arrays.stream(column).sum() / size)
                .toArray();
        weighted = new double[columns.length][];
        Arrays.setAll(
                weighted,
                k -> weighting.times(
                        Arrays.stream(columns[k]).map(value -> value - means[k]).toArray()));
        products = new double[columns.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k < columns.length; k++) {
                for (int i = 0; i < size; i++) {
                    products[j][k] += (columns[j][i] - means[j]) * weighted[k][i];
                }
            }
        }
    }

    Equation ofAll() {
        return without(-1);
    }

    /** The terms chosen and fitted as if this gauge were not there. */
    Equation without(int gauge) {
        int count = gauge < 0 ? size : size - 1;
        int y = columns.length - 1;
        double[] away = new double[columns.length];
        Arrays.setAll(away, j -> gauge < 0 ? 0 : columns[j][gauge] - means[j]);
        double[][] table = new double[columns.length][columns.length];
        for (int j = 0; j <= y; j++) {
            for (int k = 0; k <= y; k++) {
                table[j][k] = products[j][k]
                        - (gauge < 0 ? 0 : weighted[j][gauge] * weighted[k][gauge] / weighting.diagonal(gauge));
            }
        }
        double total = table[y][y];
        List<Integer> chosen = varies(y, gauge) ? choose(table, count, gauge) : List.of();
        double intercept = means[y] - away[y] / count;
        List<Equation.Term> terms = new ArrayList<>();
        for (int k : chosen) {
            terms.add(new Equation.Term(k, names.get(k), table[k][y], least(k, gauge), greatest(k, gauge)));
            intercept -= table[k][y] * (means[k] - away[k] / count);
        }
        double left = Math.max(0, table[y][y]);
        return new Equation(intercept, terms, count, chosen.isEmpty() ? 0 : Math.sqrt(1 - left / total));
    }

    private List<Integer> choose(double[][] table, int count, int gauge) {
        int y = table.length - 1;
        double[] own = new double[table.length];
        Arrays.setAll(own, k -> table[k][k]);
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < Math.min(mostTerms, count / GAUGES_PER_TERM)) {
            int best = -1;
            double gain = 0;
            for (int k = 0; k < y; k++) {
                if (!chosen.contains(k) && varies(k, gauge) && table[k][k] > TOLERANCE * own[k]) {
                    double explained = table[k][y] * table[k][y] / table[k][k];
                    // Of candidates that are equal but for rounding, the first enters.
                    if (explained > gain * (1 + 1e-9)) {
                        gain = explained;
                        best = k;
                    }
                }
            }
            if (best < 0
                    || gain < LEAST_SHARE * own[y]
                    || gain * (count - 2 - chosen.size()) < LEAST_F * (table[y][y] - gain)) {
                break;
            }
            sweep(table, best);
            chosen.add(best);
        }
        return chosen;
    }

    private static void sweep(double[][] table, int pivot) {
        double divisor = table[pivot][pivot];
        Arrays.setAll(table[pivot], k -> table[pivot][k] / divisor);
        for (int j = 0; j < table.length; j++) {
            double multiple = j == pivot ? 0 : table[j][pivot];
            for (int k = 0; k < table.length; k++) {
                table[j][k] -= multiple * table[pivot][k];
            }
        }
    }

    private boolean varies(int k, int gauge) {
        return greatest(k, gauge) - least(k, gauge) > 1e-6 * (Math.abs(means[k]) + 1e-3);
    }

    private double least(int k, int gauge) {
        return sorted[k][gauge >= 0 && columns[k][gauge] == sorted[k][0] ? 1 : 0];
    }

    private double greatest(int k, int gauge) {
        return sorted[k][size - (gauge >= 0 && columns[k][gauge] == sorted[k][size - 1] ? 2 : 1)];
    }
}
