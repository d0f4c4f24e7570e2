package org.isohyet.process.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.isohyet.basin.Basin;
import org.isohyet.basin.BasinDepth;
import org.isohyet.basin.CellWeights;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.ground.Position;
import org.isohyet.process.Requests;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.storm.Transposition;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticalCenteringTest {
    /** Two unequal lobes with ripples, so that there are several summits and no symmetry. */
    private static Surface pattern(Grid grid) {
        return Surface.of(
                grid,
                (x, y) -> {
                    double u = grid.column(x) / grid.columns();
                    double v = grid.row(y) / grid.rows();
                    return 10
                            + 100 * Math.exp(-60 * (u - 0.45) * (u - 0.45) - 150 * (v - 0.5) * (v - 0.5))
                            + 70 * Math.exp(-30 * ((u - 0.65) * (u - 0.65) + (v - 0.3) * (v - 0.3)))
                            + 5 * Math.sin(23 * u + 17 * v);
                },
                Unit.PERCENT);
    }

    private static Surface reference(Grid grid) {
        return Surface.of(grid, (x, y) -> 3 + Math.sin(grid.column(x) / 3) + grid.row(y) / 20, Unit.INCHES);
    }

    @ParameterizedTest
    @CsvSource({
        "planar,0,0,1000,0",
        "planar,0,0,1000,30",
        "EPSG:4326,-112,50,0.25,0",
        "EPSG:4326,-112,33,0.1,30",
        "EPSG:26912,300000,3600000,10000,0"
    })
    void equalsTransposingToEveryCell(String code, double west, double south, double cell, double turn) {
        Crs crs = GeoToolsCrs.parse(code);
        Grid grid = new Grid(crs, new Bounds(west, south, west + 24 * cell, south + 20 * cell), 24, 20);
        Surface percent = pattern(new Grid(
                crs,
                new Bounds(west + 1.3 * cell, south - 6.1 * cell, west + 19.3 * cell, south + 9.9 * cell),
                20,
                18));
        Surface reference = reference(grid);
        double[] ring = {8.2, 6.4, 14.7, 8.1, 15.3, 12.6, 11.5, 10.2, 9.1, 13.3};
        Arrays.setAll(ring, i -> ring[i] * cell + (i % 2 == 0 ? west : south));
        Features basins = Made.basins(crs, ring);
        CellWeights weights =
                CellWeights.of(Basin.allOf(basins, null, Run.unwatched()).get(0), grid);
        Requests.Results found = Requests.run(
                "CriticalCentering",
                "percent",
                percent,
                "reference",
                reference,
                "basins",
                basins,
                "maxRotation",
                turn,
                "rotationStep",
                30);
        Surface map = found.get("map", Surface.class);
        double[] best = {0, 0, 0, 0};
        for (int i = 0; i < grid.size(); i++) {
            double greatest = Double.NaN;
            for (double angle : turn == 0 ? List.of(0.0) : List.of(0.0, turn, -turn)) {
                Transposition move =
                        Transposition.from(percent.peak()).to(grid.centre(i)).rotated(angle);
                BasinDepth depth = weights.depthOf(move.apply(
                                SurfaceStack.of(percent),
                                reference,
                                Run.unwatched().quietly(1))
                        .only());
                if (depth.coverage() > 1 - 1e-9) {
                    greatest = greatest > depth.mean() ? greatest : depth.mean();
                    best = depth.mean() > best[0]
                            ? new double[] {
                                depth.mean(), grid.centre(i).x(), grid.centre(i).y(), angle
                            }
                            : best;
                }
            }
            if (crs.isPlanar() || !Double.isNaN(greatest + map.get(i))) {
                assertThat((double) map.get(i)).isCloseTo(greatest, withinPercentage(crs.isPlanar() ? 1e-4 : 0.5));
            }
        }
        Table table = found.table();
        assertThat(Stream.of("mean", "x", "y", "rotation")
                        .mapToDouble(name -> table.numbers(name)[0])
                        .toArray())
                .containsExactly(best, within(2e-6));
    }

    @Test
    void itsMeanIsWhatTransposeAndBasinDepthsGiveOnALargeGeographicGrid() {
        Crs crs = GeoToolsCrs.wgs84();
        Surface reference = reference(new Grid(crs, new Bounds(-114, 38, -108, 44), 240, 240));
        Surface percent = pattern(new Grid(crs, new Bounds(-112, 31, -108, 35), 100, 100));
        Features basins = Made.basins(crs, new double[] {-111.7, 40.2, -110.4, 40.6, -110.9, 41.5});
        Table worst = Requests.run("CriticalCentering", "percent", percent, "reference", reference, "basins", basins)
                .table();
        DoubleBinaryOperator meanAt = (east, north) -> Requests.run(
                        "BasinDepths",
                        "basins",
                        basins,
                        "raster",
                        Requests.run(
                                        "Transpose",
                                        "percent",
                                        percent,
                                        "reference",
                                        reference,
                                        "to",
                                        new Position(worst.numbers("x")[0] + east, worst.numbers("y")[0] + north))
                                .surface())
                .table()
                .numbers("mean")[0];
        assertThat(worst.numbers("mean")[0])
                .isCloseTo(meanAt.applyAsDouble(0, 0), within(2e-6))
                .isGreaterThan(meanAt.applyAsDouble(0, 0.025))
                .isGreaterThan(meanAt.applyAsDouble(0, -0.025));
    }

    private static Requests.Results onFlatGround(Surface percent, double[] basin, String uncovered) {
        return Requests.run(
                "CriticalCentering",
                "percent",
                percent,
                "reference",
                Surface.of(Made.plane(30, 30, 1), (x, y) -> 2, Unit.INCHES),
                "basins",
                Made.basins(Crs.PLANAR, basin),
                "uncovered",
                uncovered);
    }

    @Test
    void aPeakOnThePatternsEdgeDoesNotWinByCoveringOneCell() {
        Surface percent = Surface.of(Made.plane(4, 1, 1), new float[] {100, 20, 50, 60}, Unit.PERCENT);
        for (String uncovered : List.of("avoid", "dry")) {
            Table table =
                    onFlatGround(percent, Made.box(10, 10, 13, 11), uncovered).table();
            assertThat(table.numbers("mean")[0]).isCloseTo(2 * 1.7 / 3, within(1e-6));
            assertThat(table.numbers("x")).containsExactly(10.5);
            assertThat(table.numbers("coverage")).containsExactly(1);
        }
    }

    @Test
    void aBasinLargerThanTheStormIsRankedByAllItsRainAndReported() {
        Requests.Results found = onFlatGround(
                Surface.of(Made.plane(2, 2, 1), new float[] {100, 20, 20, 20}, Unit.PERCENT),
                Made.box(5, 5, 25, 25),
                "avoid");
        assertThat(found.table().numbers("mean")).containsExactly(0.8);
        assertThat(found.table().numbers("coverage")).containsExactly(0.01);
        assertThat(found.table().numbers("whole_basin_mean")).containsExactly(0.008);
        assertThat(found.report()).contains("No placement covers all of a");
    }

    @Test
    void aPartialPlacementThatIsSurelyWorseIsReportedAndMayBeChosen() {
        Surface percent = Surface.of(Made.plane(6, 1, 1), new float[] {100, 90, Float.NaN, 10, 10, 10}, Unit.PERCENT);
        Requests.Results avoided = onFlatGround(percent, Made.box(10, 10, 13, 11), "avoid");
        assertThat(avoided.table().numbers("mean")).containsExactly(0.2);
        assertThat(avoided.report()).contains("at least 1.2667in");
        assertThat(onFlatGround(percent, Made.box(10, 10, 13, 11), "dry")
                        .table()
                        .numbers("whole_basin_mean")[0])
                .isCloseTo(3.8 / 3, within(1e-6));
    }

    @Test
    void theCentreStaysInTheDomainAndABasinOffTheMapIsBlank() {
        Requests.Results found = Requests.run(
                "CriticalCentering",
                "percent",
                Made.cone(Made.plane(41, 41, 1), 20.5, 20.5, 20, 100, Unit.PERCENT),
                "reference",
                Surface.of(Made.plane(30, 30, 1), (x, y) -> 2, Unit.INCHES),
                "basins",
                Made.basins(Crs.PLANAR, Made.box(15, 15, 16, 16), Made.box(50, 50, 60, 60)),
                "domain",
                Made.basins(Crs.PLANAR, Made.box(0, 0, 11.2, 30)));
        assertThat(Made.texts(found.table(), "x")).containsExactly("10.5", "");
        assertThat(found.table().numbers("mean")[0]).isEqualTo(1.5);
        assertThat(found.report()).contains("b has no placement");
    }
}
