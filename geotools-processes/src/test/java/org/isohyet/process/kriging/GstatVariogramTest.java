package org.isohyet.process.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isohyet.process.Requests;
import org.isohyet.table.Table;
import org.isohyet.variogram.Variogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The binned variograms and least-squares fits of the SIC97 reference. */
class GstatVariogramTest {
    private static Requests.Results run(Object... more) {
        Stream<Object> usual = Stream.of(
                "stations",
                GstatCasesTest.read("observed.csv"),
                "value",
                "value",
                "crs",
                "planar",
                "lagWidth",
                "8km",
                "lags",
                15);
        return Requests.run("Variogram", Stream.concat(usual, Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "classical,estimator,classical",
        "cressie,estimator,cressie",
        "residual_linear_trend,trend,linear",
        "residual_external_drift,covariate,drift",
        "direction_0,directions,0",
        "direction_45,directions,45",
        "direction_90,directions,90",
        "direction_135,directions,135"
    })
    void binsAgreeWithGstat(String name, String input, String value) {
        Table all = GstatCasesTest.read("variogram_empirical.csv");
        Table expected = all.select(IntStream.range(0, all.size())
                .filter(row -> all.column("variogram").text(row).equals(name))
                .toArray());
        Table bins = run(input, value, "family", "spherical").table();
        assertThat(bins.numbers("pairs")).hasSize(15).containsExactly(expected.numbers("pairs"));
        for (String column : List.of("lower", "upper", "mean_distance", "gamma")) {
            for (int row = 0; row < expected.size(); row++) {
                assertThat(bins.numbers(column)[row]).isCloseTo(expected.numbers(column)[row], withinPercentage(1e-8));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0,spherical", "1,exponential", "2,gaussian", "3,matern"})
    void fitsAreAtLeastAsGoodAsGstats(int row, String family) {
        Table reference = GstatCasesTest.read("variogram_fits.csv");
        Requests.Results results = run("family", family);
        Table bins = results.table();
        double sse = IntStream.range(0, bins.size())
                .mapToDouble(i -> bins.numbers("pairs")[i]
                        * Math.pow(
                                (bins.numbers("gamma")[i] - bins.numbers("model")[i])
                                        / bins.numbers("mean_distance")[i],
                                2))
                .sum();
        assertThat(sse)
                .isLessThanOrEqualTo(reference.numbers("gstat_sse")[row] * (1 + 1e-6))
                .isCloseTo(reference.numbers("best_sse")[row], withinPercentage(1e-7));
        Variogram model = Variogram.parse(results.get("model", String.class));
        assertThat(model.nugget()).isCloseTo(reference.numbers("best_nugget")[row], within(1e-2));
        assertThat(model.structures().get(0).sill())
                .isCloseTo(reference.numbers("best_psill")[row], withinPercentage(1e-4));
        assertThat(model.structures().get(0).range().metres(1))
                .isCloseTo(reference.numbers("best_range")[row], withinPercentage(1e-4));
    }
}
