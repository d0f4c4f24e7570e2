package org.isohyet.process.storm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.process.Requests;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Provenance;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Table;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
