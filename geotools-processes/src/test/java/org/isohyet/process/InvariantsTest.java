package org.isohyet.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isohyet.io.Source;
import org.isohyet.table.Table;

/** What must hold of the methods whatever the data, from the text of a file to the result. */
class InvariantsTest {
    private static final String VARIOGRAM = "nugget(0.1)+spherical(sill=1,range=80km)";

    private static List<String> rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).toList();
    }

    private static Source file(String header, List<String> rows) {
        return Source.of("table.csv", header + "\n" + String.join("\n", rows));
    }

    private static List<String> places(int count, Random random) {
        return rows(count, i -> random.nextDouble(-112, -110) + "," + random.nextDouble(32, 34));
    }

    private static Table kriged(List<String> gauges, List<String> at) {
        return Requests.run(
                        "KrigePoints",
                        "stations",
                        file("lon,lat,rain_in", gauges),
                        "value",
                        "rain_in",
                        "at",
                        file("lon,lat", at),
                        "variogram",
                        VARIOGRAM,
                        "floor",
                        "none")
                .table();
    }

    @Property(tries = 25, seed = "1")
    void krigingHonoursGaugesAndIsLinearInThemInAnyOrder(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int count) {
        Random random = new Random(seed);
        List<String> places = places(count, random);
        double[] rain = random.doubles(count, 1, 4).toArray();
        List<String> gauges = rows(count, i -> places.get(i) + "," + rain[i]);
        List<String> changed = new ArrayList<>(rows(count, i -> places.get(i) + "," + (2 * rain[i] + 1)));
        Collections.shuffle(changed, random);
        List<String> at = places(5, random);

        assertThat(kriged(gauges, places).numbers("estimate")).containsExactly(rain, within(1e-8));
        Table plain = kriged(gauges, at);
        Table other = kriged(changed, at);
        assertThat(other.numbers("estimate"))
                .containsExactly(
                        Arrays.stream(plain.numbers("estimate"))
                                .map(v -> 2 * v + 1)
                                .toArray(),
                        within(1e-8));
        assertThat(other.numbers("std_error")).containsExactly(plain.numbers("std_error"), within(1e-8));
    }

    private static double[] quantiles(double[] maxima, double factor, String distribution) {
        Source table = file("year,depth", rows(maxima.length, i -> (1950 + i) + "," + factor * maxima[i]));
        return Requests.run(
                        "FitFrequency",
                        "maxima",
                        table,
                        "distribution",
                        distribution,
                        "returnPeriods",
                        "2,10,100,1000",
                        "simulations",
                        0)
                .table()
                .numbers("depth");
    }

    @Property(tries = 25, seed = "2")
    void quantilesRiseWithThePeriodAndFollowTheUnit(
            @ForAll long seed, @ForAll @IntRange(min = 20, max = 70) int years) {
        double[] maxima = new Random(seed)
                .doubles(years)
                .map(u -> 3 - 0.6 * Math.log(-Math.log(u)))
                .toArray();
        for (String distribution : List.of("gev", "gumbel")) {
            double[] inches = quantiles(maxima, 1, distribution);
            assertThat(inches).isSorted().doesNotHaveDuplicates();
            assertThat(quantiles(maxima, 25.4, distribution))
                    .containsExactly(Arrays.stream(inches).map(v -> 25.4 * v).toArray(), within(1e-5));
        }
    }

    @Property(tries = 20, seed = "3")
    void aLongerDurationHoldsMoreRainButLessThanInProportion(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int days) {
        Random random = new Random(seed);
        Source record = file(
                "date,prcp_mm",
                rows(
                        365,
                        i -> LocalDate.ofYearDay(2001, i + 1) + ","
                                + (random.nextInt(4) == 0 ? random.nextInt(90) : 0)));
        IntFunction<Double> maximum =
                length -> Requests.run("AnnualMaxima", "records", record, "duration", length + "d")
                        .table()
                        .numbers("depth")[0];

        assertThat(maximum.apply(days)).isBetween(maximum.apply(days - 1), maximum.apply(days - 1) + maximum.apply(1));
    }

    @Property(tries = 40, seed = "4")
    void aHyetographAddsUpToItsDepthInStepsOfAnyLength(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 90) int step,
            @ForAll @DoubleRange(min = 0.1, max = 20) double depth) {
        Random random = new Random(seed);
        Source curve = file("time_fraction,increment", rows(7, i -> (i + 1) / 7.0 + "," + random.nextDouble()));
        double[] steps = Requests.run(
                        "Hyetograph",
                        "massCurve",
                        curve,
                        "depth",
                        depth + "in",
                        "step",
                        step + "min",
                        "duration",
                        11 * step + "min")
                .table()
                .numbers("depth");

        assertThat(steps).hasSize(11);
        assertThat(Arrays.stream(steps).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(steps).sum()).isCloseTo(depth, within(1e-6));
    }

    @Property(tries = 40, seed = "5")
    void anAreaFactorFallsWithAreaAndRisesWithDuration(
            @ForAll @IntRange(min = 30, max = 700) int minutes, @ForAll @IntRange(min = 1, max = 190) int miles) {
        IntFunction<double[]> factors = length -> Requests.run(
                        "ArealReduction", "duration", length + "min", "area", miles + "mi2," + 2 * miles + "mi2")
                .table()
                .numbers("factor");
        double[] shorter = factors.apply(minutes);

        assertThat(shorter[0])
                .isBetween(shorter[1], factors.apply(2 * minutes)[0])
                .isLessThanOrEqualTo(1);
    }
}
