package org.isohyet.process.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isohyet.document.Document;
import org.isohyet.io.Source;
import org.isohyet.process.Requests;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;

class KrigingProcessesTest {
    private static Requests.Results gila(String process, Object... more) {
        Stream<Object> usual =
                Stream.of("stations", TestData.project("sample-rasters/gila-gauges.csv"), "value", "dec1978_in");
        return Requests.run(process, Stream.concat(usual, Stream.of(more)).toArray());
    }

    @Test
    void theShortestRequestGivesAMapThatItsOwnProvenanceRemakes() {
        Requests.Results first = gila("Krige");
        Surface map = first.surface();
        assertThat(map.unit()).isEqualTo(Unit.INCHES);
        assertThat(map.present().count()).isEqualTo(map.grid().size());
        assertThat(first.get("stdError", Surface.class).unit()).isEqualTo(Unit.INCHES);
        assertThat(first.report()).contains("15 of 106 gauges have no reading").doesNotContain("extrapolated");
        Surface again = gila(
                        "Krige", "variogram", map.provenance().get("variogram").orElseThrow(), "gridLike", map)
                .surface();
        assertThat(again.values()).isEqualTo(map.values());
    }

    @Test
    void saysWhenANuggetShavesTheWettestGaugeOnTheMap() {
        String smooth = "nugget(1)+exponential(sill=2,range=60km)";
        assertThat(gila("Krige", "variogram", smooth).report()).contains("below the 8.3 at gauge 84 Crown King");
        assertThat(gila("Krige", "variogram", smooth, "bounds", "-111,31.5,-109,33")
                        .report())
                .doesNotContain("at gauge 84");
        assertThat(gila("Krige", "variogram", "exponential(sill=3,range=60km)").report())
                .doesNotContain("The map peaks");
    }

    @Test
    void mapsTheChanceOfExceedingADepthInEitherUnit() {
        Requests.Results results = gila("Krige", "threshold", "76.2mm", "width", 20, "gridCrs", "EPSG:2223");
        Surface chances = results.get("exceedance", Surface.class);
        assertThat(chances.unit()).isEqualTo(Unit.PROBABILITY);
        assertThat(chances.grid().crs().identifier()).isEqualTo("EPSG:2223");
        for (int cell = 0; cell < chances.grid().size(); cell++) {
            double z = (results.surface().get(cell) - 3)
                    / results.get("stdError", Surface.class).get(cell);
            assertThat((double) chances.get(cell))
                    .isCloseTo(
                            new org.apache.commons.math3.distribution.NormalDistribution().cumulativeProbability(z),
                            within(1e-5));
        }
    }

    @Test
    void flagsTheGaugeThatReportedOneDayInFour() {
        Requests.Results results = gila("CrossValidate");
        assertThat(results.get("suspects", Features.class).numbers("id"))
                .startsWith(62)
                .hasSizeLessThan(4);
        assertThat(results.report()).contains("62 Granite Reef (read 0.1");
        assertThat(results.get("result", Features.class).geometries()).hasSize(91);
        double[] rmse = results.get("scores", Table.class).numbers("rmse");
        assertThat(rmse[0]).as("kriging against inverse distance").isLessThan(rmse[1]);
        assertThat(results.get("plot", Document.Svg.class).content()).contains("Suspect");
    }

    @Test
    void scoresAgreeWithGstats() {
        Table scores = Requests.run(
                        "CrossValidate",
                        "stations",
                        GstatCasesTest.read("observed.csv"),
                        "value",
                        "value",
                        "crs",
                        "planar",
                        "floor",
                        "none",
                        "variogram",
                        "nugget(1000)+spherical(sill=14000,range=80000)")
                .get("scores", Table.class);
        Table expected = GstatCasesTest.read("scores.csv");
        int row = expected.column("case").cells().indexOf("loo_ok");
        for (String score : List.of("rmse", "mae", "bias", "msdr")) {
            assertThat(scores.numbers(score)[0]).isCloseTo(expected.numbers(score)[row], within(1e-8));
        }
    }

    @Test
    void aRasterCovariateAgreesWithGstatsColumn() {
        Table result = Requests.run(
                        "KrigePoints",
                        "stations",
                        GstatCasesTest.read("observed.csv"),
                        "value",
                        "value",
                        "crs",
                        "planar",
                        "floor",
                        "none",
                        "variogram",
                        "nugget(1000)+spherical(sill=14000,range=80000)",
                        "at",
                        GstatCasesTest.read("targets.csv"),
                        "covariate",
                        TestData.shared("reference/sic97/dem.tif"))
                .table();
        assertThat(result.numbers("estimate"))
                .containsExactly(
                        GstatCasesTest.read("expected/ked_elevation.csv").numbers("prediction"), within(1e-7));
    }

    @Test
    void aBasinsMeanIsThatOfTheMapAndIsBetterKnownThanAPoint() {
        Path basin = TestData.shared("data/basins/gila-basin.geojson");
        Table kriged = gila("KrigeBasins", "basins", basin).table();
        Requests.Results maps = gila("Krige", "bounds", "-115,30.5,-107,36", "cellSize", "0.04");
        Function<Surface, Double> mean = map -> Requests.run("BasinDepths", "raster", map, "basins", basin)
                .table()
                .numbers("mean")[0];
        assertThat(kriged.numbers("mean")[0]).isCloseTo(mean.apply(maps.surface()), withinPercentage(0.1));
        assertThat(kriged.numbers("std_error")[0])
                .isPositive()
                .isLessThan(mean.apply(maps.get("stdError", Surface.class)) / 4);
    }

    @Test
    void negativeValuesNeedTheFloorSwitchedOff() {
        Source residuals = Source.of("r.csv", "x,y,residual_mm\n0,0,-2\n10,0,T\n0,10,3\n10,10,\n");
        Source at = Source.of("at.csv", "x,y\n0,0\n10,0\n");
        assertThatThrownBy(() -> Requests.run(
                        "KrigePoints", "stations", residuals, "value", "residual_mm", "crs", "planar", "at", at))
                .hasMessageContaining("line 2");
        Table result = Requests.run(
                        "KrigePoints",
                        "stations",
                        residuals,
                        "value",
                        "residual_mm",
                        "crs",
                        "planar",
                        "at",
                        at,
                        "floor",
                        "none")
                .table();
        assertThat(result.numbers("estimate")).containsExactly(-2, 0);
        assertThat(result.column("estimate").unit()).isEqualTo(Unit.MILLIMETRES);
    }

    @Test
    void aColumnCannotBeTheCovariateOfAMap() {
        assertThatThrownBy(() -> gila("Krige", "covariate", "elevation_ft"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Give it as a raster");
    }

    @Test
    void theVariogramShownIsTheOneKrigeUses() {
        Requests.Results shown = gila("Variogram", "transform", "sqrt");
        assertThat(gila("Krige", "transform", "sqrt", "width", 2)
                        .surface()
                        .provenance()
                        .get("variogram"))
                .contains(shown.get("model", String.class));
        assertThat(shown.get("plot", Document.Svg.class).content()).contains("Variogram of dec1978_in");
    }
}
