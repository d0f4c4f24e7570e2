package org.isohyet.process.storm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.ground.Earth;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.process.Requests;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Point;

class StormProcessesTest {
    private static final Path GILA = TestData.project("sample-rasters/gila-gauges.csv");
    private static final Grid GRID = new Grid(GeoToolsCrs.wgs84(), new Bounds(-114, 32, -110, 35), 40, 30);
    private static final Surface FOUR_INCHES = Surface.of(GRID, (x, y) -> 4, Unit.INCHES);

    private static double[] subBasinMeans(String storm, String target, String observed) {
        Table scaled = Requests.run(
                        "ScaleStorm", "stations", GILA, "value", storm, "target", target, "observedMean", observed)
                .table();
        return Requests.run("BasinDepths", "stations", scaled, "value", storm, "groupBy", "sub_basin")
                .table()
                .numbers("gauge_mean");
    }

    @Test
    void reproducesTheStudysTwelveSubBasinMeans() {
        assertThat(subBasinMeans("dec1978_in", "3.50in", "2.86"))
                .containsExactly(
                        new double[] {3.0961538, 2.5275686, 5.4958678, 3.4909827, 4.2492230, 2.2377622}, within(5e-8));
        assertThat(subBasinMeans("aug1951_in", "38.1mm", "1.68in"))
                .containsExactly(
                        new double[] {0.1785714, 0.1658163, 1.7522321, 2.4441964, 1.9074675, 1.1160714}, within(5e-8));
    }

    /** The study's sheets; a gauge that they print as 0% for want of a reading is missing here. */
    @ParameterizedTest
    @CsvSource({
        "dec1978_in,3.5,2.86,Roosevelt,175.2225",
        "dec1978_in,3.5,2.86,Bowie,43.9304",
        "aug1951_in,1.5,1.68,Stewart Mountain,91.4116",
        "aug1951_in,1.5,1.68,Bowie,NaN"
    })
    void reproducesTheStudysPercentages(String storm, String target, String observed, String gauge, double percent) {
        Table scaled = Requests.run(
                        "ScaleStorm", "stations", GILA, "value", storm, "target", target, "observedMean", observed)
                .table();
        Table gauges = Requests.run(
                        "Isopercentual", "stations", scaled, "value", storm, "reference", "p100_24h_in", "width", 25)
                .get("gauges", Table.class);
        assertThat(gauges.numbers("storm_pct")[gauges.column("name").cells().indexOf(gauge)])
                .isCloseTo(percent, within(5e-5));
    }

    /** On a grid of 0.01 degree every gauge is a cell's centre, where kriging is exact. */
    @Test
    void aZeroShiftOfTheKrigedPatternReturnsEachGaugesTotal() {
        Surface reference = Requests.run(
                        "Krige",
                        "stations",
                        GILA,
                        "value",
                        "p100_24h_in",
                        "bounds",
                        "-113.205,31.305,-109.095,35.405",
                        "cellSize",
                        "0.01")
                .surface();
        Surface percent = Requests.run(
                        "Isopercentual",
                        "stations",
                        GILA,
                        "value",
                        "dec1978_in",
                        "reference",
                        reference,
                        "gridLike",
                        reference)
                .surface();
        Surface storm = Requests.run(
                        "Transpose", "percent", percent, "reference", reference, "from", "-111,33", "to", "-111,33")
                .surface();
        assertThat(storm.cellAt(-111.15, 33.67)).as("Roosevelt").isCloseTo(6.3, within(1e-4));
        assertThat(storm.cellAt(-109.48, 32.33)).as("Bowie").isCloseTo(1.4, within(1e-4));
    }

    /** The areas are those in the data's own description; a plane's mean is its value at the centroid. */
    @ParameterizedTest
    @CsvSource({"gila-basin,159869", "walnut-gulch,147.8", "big-thompson,402"})
    void realOutlinesHaveTheirPublishedAreaAndAPlanesMean(String name, double squareKilometres) {
        Source file = Source.of(TestData.shared("data/basins/" + name + ".geojson"));
        Crs equalArea = GeoToolsCrs.epsg(5070);
        Point centroid = ((Features) Formats.read(file, Table.class, Run.unwatched()))
                .in(equalArea)
                .geometries()
                .get(0)
                .getCentroid();
        double half = 2000 * Math.sqrt(squareKilometres);
        Grid grid = new Grid(
                equalArea,
                new Bounds(
                        centroid.getX() - half, centroid.getY() - half, centroid.getX() + half, centroid.getY() + half),
                300,
                300);
        Surface plane =
                Surface.of(grid, (x, y) -> 5 + (x - centroid.getX() + 2 * (y - centroid.getY())) / half, Unit.INCHES);
        Table table =
                Requests.run("BasinDepths", "raster", plane, "basins", file).table();
        assertThat(table.numbers("area_km2")[0]).isCloseTo(squareKilometres, withinPercentage(0.15));
        assertThat(table.numbers("mean")[0]).isCloseTo(5, within(1e-4));
        assertThat(table.numbers("coverage")).containsExactly(1);
    }

    @Test
    void everySubBasinOfTheSouthwestGetsADepthOrABlank() {
        Requests.Results results = Requests.run(
                "BasinDepths", "raster", FOUR_INCHES, "basins", TestData.shared("data/basins/huc8-southwest.geojson"));
        double[] means = results.table().numbers("mean");
        double[] coverage = results.table().numbers("coverage");
        double[] areas = results.table().numbers("area_km2");
        assertThat(means).hasSize(311);
        IntStream.range(0, 311)
                .forEach(i -> assertThat(means[i]).isCloseTo(coverage[i] > 0 ? 4 : Double.NaN, within(0.0)));
        double covered =
                IntStream.range(0, 311).mapToDouble(i -> coverage[i] * areas[i]).sum();
        assertThat(covered).isCloseTo(4 * (Earth.zoneArea(35) - Earth.zoneArea(32)) / 1e6, withinPercentage(0.05));
        assertThat(results.report()).contains("has no data in these basins", "covers only part");
    }

    @Test
    void basinsWithNoCrsSuitOnlyARasterWithNone() {
        Source basin = Source.of(
                "b.geojson", "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2000,0],[2000,1000],[0,1000],[0,0]]]}");
        Surface slope =
                Surface.of(new Grid(Crs.PLANAR, new Bounds(0, 0, 4000, 4000), 4, 4), (x, y) -> x, Unit.MILLIMETRES);
        assertThat(Requests.run("BasinDepths", "raster", slope, "basins", basin)
                        .table()
                        .numbers("mean"))
                .containsExactly(1000);
        assertThatThrownBy(() -> Requests.run("BasinDepths", "raster", FOUR_INCHES, "basins", basin))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.input()).contains("basinsCrs"));
    }

    @Test
    void scalesToTheMeanOfTheGaugesThatReported() {
        Table scaled = Requests.run("ScaleStorm", "stations", GILA, "value", "dec1978_in", "target", "3.5")
                .table();
        double[] depths = Arrays.stream(scaled.numbers("dec1978_in"))
                .filter(Double::isFinite)
                .toArray();
        assertThat(depths).hasSize(91);
        assertThat(Arrays.stream(depths).average().orElseThrow()).isCloseTo(3.5, within(1e-9));
        assertThat(scaled.numbers("observed_dec1978_in")[0]).isEqualTo(1.4);
    }

    @Test
    void pastFourHundredSquareMilesItSaysTheCurvesEnd() {
        Requests.Results results =
                Requests.run("ArealReduction", "area", "100mi2,401mi2", "depth", "4in", "duration", "6h");
        assertThat(results.table().numbers("areal_depth")[0]).isCloseTo(4 * 0.868, within(2e-3));
        assertThat(results.table().numbers("areal_depth")[1]).isNaN();
        assertThat(results.report()).contains("The curves end at 400 square miles");
        assertThat(Requests.run("ArealReduction", "area", "900mi2", "duration", "6h", "beyond", "hold")
                        .table()
                        .numbers("factor")[0])
                .isCloseTo(0.830, within(5e-4));
    }

    @Test
    void aStormWithHoursMovesToSeveralCentresAndRecordsItsSource() {
        List<Surface> hours = IntStream.of(1, 2)
                .mapToObj(hour -> Surface.of(
                                GRID,
                                (x, y) -> Math.hypot(x + 112.95, y - 33.55) < 0.05 ? 25.4 * hour : 0,
                                Unit.MILLIMETRES)
                        .named("hour " + hour))
                .toList();
        SurfaceStack moved = Requests.run(
                        "Transpose",
                        "percent",
                        new SurfaceStack("storm.tif", hours, Provenance.NONE),
                        "reference",
                        FOUR_INCHES,
                        "to",
                        "-111.95,33.55;-110.95,33.55")
                .get("result", SurfaceStack.class);
        assertThat(moved.bands()).hasSize(4);
        assertThat(moved.bands().get(3).name()).isEqualTo("hour 2 centred on -110.95,33.55");
        assertThat(moved.bands().get(3).cellAt(-110.95, 33.55)).isCloseTo(2, within(1e-5));
        assertThat(moved.provenance().entries())
                .containsEntry("source", "storm.tif")
                .containsKey("shift");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "33,-112|-111,33|is outside",
                "-112,33|33,-111|longitude or easting first",
                "-112,33|-80,33|reaches no cell"
            })
    void aMisplacedPointIsAnError(String from, String to, String message) {
        assertThatThrownBy(() -> Requests.run(
                        "Transpose", "percent", FOUR_INCHES, "reference", FOUR_INCHES, "from", from, "to", to))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
