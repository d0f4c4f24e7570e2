package org.isohyet.process.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.process.Requests;
import org.isohyet.run.Run;
import org.isohyet.table.Table;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case of the SIC97 reference, asked for as a user would, against gstat 2.1. */
class GstatCasesTest {
    static Table read(String file) {
        return Formats.read(Source.of(TestData.shared("reference/sic97/" + file)), Table.class, Run.unwatched());
    }

    static List<String> cases() {
        Table cases = read("cases.csv");
        return IntStream.range(0, cases.size())
                .mapToObj(cases.column("case")::text)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithGstat(String name) {
        Table cases = read("cases.csv");
        int row = cases().indexOf(name);
        Function<String, String> given = column -> cases.column(column).text(row);
        List<Object> inputs = inputs(given);
        boolean leftOut = given.apply("at").equals("leave_one_out");
        if (!leftOut) {
            inputs.addAll(List.of("at", read(given.apply("at") + ".csv")));
        }
        Table result = Requests.run(leftOut ? "CrossValidate" : "KrigePoints", inputs.toArray())
                .table();

        Table expected = read("expected/" + name + ".csv");
        boolean singlePrecision = name.equals("block_gauss");
        assertThat(result.numbers("id")).containsExactly(expected.numbers("id"));
        assertClose(result.numbers("estimate"), expected.numbers("prediction"), singlePrecision ? 1e-4 : 1e-7);
        assertClose(
                Arrays.stream(result.numbers("std_error")).map(e -> e * e).toArray(),
                expected.numbers("variance"),
                singlePrecision ? 1e-2 : 1e-5);
    }

    private static void assertClose(double[] actual, double[] expected, double tolerance) {
        for (int i = 0; i < expected.length; i++) {
            if (Double.isNaN(expected[i])) {
                assertThat(actual[i]).as("row %d", i).isNaN();
            } else {
                assertThat(actual[i]).as("row %d", i).isCloseTo(expected[i], within(tolerance));
            }
        }
    }

    private static List<Object> inputs(Function<String, String> given) {
        List<Object> inputs = new ArrayList<>(
                List.of("stations", read("observed.csv"), "value", "value", "crs", "planar", "floor", "none"));
        Map.of(
                        "nmax",
                        "neighbours",
                        "nmin",
                        "minNeighbours",
                        "maxdist",
                        "searchRadius",
                        "mean",
                        "knownMean",
                        "power",
                        "idwPower",
                        "block",
                        "block")
                .forEach((column, input) -> {
                    if (!given.apply(column).isEmpty()) {
                        inputs.addAll(List.of(input, given.apply(column)));
                    }
                });
        inputs.addAll(
                switch (given.apply("method")) {
                    case "linear_trend" -> List.of("trend", "linear");
                    case "external_drift" -> List.of("covariate", "drift");
                    default -> List.of();
                });
        if (!given.apply("model").isEmpty()) {
            inputs.addAll(List.of("variogram", variogram(given)));
        }
        if (!given.apply("block_rule").isEmpty()) {
            inputs.addAll(List.of("blockRule", given.apply("block_rule").replace("4x4", "")));
        }
        if (Boolean.parseBoolean(given.apply("use_error_variance"))) {
            inputs.addAll(List.of("errorVariance", "error_variance"));
        }
        return inputs;
    }

    private static String variogram(Function<String, String> given) {
        String sized = "(sill=" + given.apply("psill") + ",range=" + given.apply("range");
        String term = switch (given.apply("model")) {
            case "Sph" -> "spherical" + sized;
            case "Exp" -> "exponential" + sized;
            case "Gau" -> "gaussian" + sized;
            case "Mat" -> "matern" + sized + ",smoothness=" + given.apply("kappa");
            case "Lin" -> "linear(slope=" + given.apply("psill");
            default -> "power(scale=" + given.apply("psill") + ",exponent=" + given.apply("range");
        };
        String anisotropy = given.apply("angle").isEmpty()
                ? ""
                : ",angle=" + given.apply("angle") + ",ratio=" + given.apply("ratio");
        return "nugget(" + given.apply("nugget") + ")+" + term + anisotropy + ")";
    }

    @Test
    void withNoOptionsBeatsTheAutomaticFitsOfOtherPrograms() {
        Requests.Results results = Requests.run(
                "KrigePoints",
                "stations",
                read("observed.csv"),
                "value",
                "value",
                "crs",
                "planar",
                "at",
                read("targets.csv"));
        double[] truth = results.table().numbers("value");
        double[] estimates = results.table().numbers("estimate");
        double rmse = Math.sqrt(IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.pow(estimates[i] - truth[i], 2))
                .average()
                .orElseThrow());
        assertThat(rmse).as(results.report()).isLessThanOrEqualTo(56);
    }
}
