package org.isohyet.process.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isohyet.document.Document;
import org.isohyet.ground.Crs;
import org.isohyet.io.Source;
import org.isohyet.process.Requests;
import org.isohyet.quantity.Unit;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;

class HyetographTest {
    private static final Source TABLE =
            Made.csv("duration,depth_in", "1h,2", "2h,2.6", "3h,3", "4h,3.3", "5h,3.5", "6h,3.6");

    @Test
    void blocksAlternateAboutThePeak() {
        assertThat(Requests.run("Hyetograph", "depthDuration", TABLE).table().numbers("depth"))
                .containsExactly(new double[] {0.1, 0.3, 0.6, 2, 0.4, 0.2}, within(1e-9));
        assertThat(Requests.run("Hyetograph", "depthDuration", TABLE, "peakAt", 0)
                        .table()
                        .numbers("depth"))
                .containsExactly(new double[] {2, 0.6, 0.4, 0.3, 0.2, 0.1}, within(1e-9));
        assertThat(Requests.run("Hyetograph", "depthDuration", TABLE, "peakAt", 1)
                        .table()
                        .numbers("depth"))
                .containsExactly(new double[] {0.1, 0.2, 0.3, 0.4, 0.6, 2}, within(1e-9));
    }

    @Test
    void eachDurationOfTheBlocksIsReducedByItsOwnPublishedFactor() {
        Source table = Made.csv(
                "return_period,duration,depth_in", "100,15min,1", "100,1h,2", "100,6h,3", "100,24h,4", "2,24h,1");
        Requests.Results rain =
                Requests.run("Hyetograph", "depthDuration", table, "returnPeriod", 100, "stormArea", "100mi2");
        double[] depths = rain.table().numbers("depth");
        IntFunction<Double> wettest = steps -> IntStream.rangeClosed(0, 96 - steps)
                .mapToDouble(i -> Arrays.stream(depths, i, i + steps).sum())
                .max()
                .orElseThrow();
        assertThat(wettest.apply(1)).isCloseTo(0.627, within(0.001));
        assertThat(wettest.apply(4) / 2).isCloseTo(0.728, within(0.001));
        assertThat(wettest.apply(24) / 3).isCloseTo(0.868, within(0.001));
        assertThat(wettest.apply(96) / 4).isCloseTo(0.930, within(0.001));
        assertThat(rain.report()).contains("30min factor");
        assertThatThrownBy(() ->
                        Requests.run("Hyetograph", "depthDuration", table, "returnPeriod", 100, "stormArea", "500mi2"))
                .hasMessageContaining("400 square miles");
    }

    @Test
    void aMassCurveSpreadsEachArealDepthAndTheFilesStampItAsTheirModelsDo() {
        Requests.Results rain = Requests.run(
                "Hyetograph",
                "massCurve",
                Made.csv("hours,cumulative", "3,100", "0,0", "1,50"),
                "depths",
                Made.csv("name,mean,areal_depth", "New River,5,4", "new river,3,2"),
                "unit",
                "in",
                "step",
                "90min",
                "start",
                "2023-12-31T22:00");
        assertThat(rain.table().numbers("depth")).containsExactly(2.5, 1.5, 1.25, 0.75);
        Table hms = rain.get("hms", Table.class);
        assertThat(Made.texts(hms, "date")).containsExactly("31Dec2023", "01Jan2024");
        assertThat(Made.texts(hms, "time")).containsExactly("23:30", "01:00");
        assertThat(rain.get("excel", Table.class).numbers("New River (in)")).containsExactly(2.5, 1.5);
        assertThat(rain.get("swmm", Document.Text.class).content())
                .contains("interval 1:30, units IN")
                .endsWith("""
                        New_River 2023 12 31 22 00 2.50000000
                        New_River 2023 12 31 23 30 1.50000000
                        new_river_2 2023 12 31 22 00 1.25000000
                        new_river_2 2023 12 31 23 30 0.75000000
                        """);
    }

    @Test
    void theStepsOfAStormAddUpToItsBasinMeanDespiteAHole() {
        Grid row = Made.plane(3, 1, 1000);
        SurfaceStack storm = Made.hours(
                Surface.of(row, new float[] {1, 4, 90}, Unit.MILLIMETRES),
                Surface.of(row, new float[] {6, 3, Float.NaN}, Unit.MILLIMETRES));
        Features basin = Made.basins(Crs.PLANAR, Made.box(500, 0, 3000, 1000));
        Requests.Results rain = Requests.run("Hyetograph", "storm", storm, "basins", basin);
        assertThat(rain.table().numbers("depth")).containsExactly(3, 4);
        assertThat(Made.texts(rain.table(), "time")).containsExactly("2001-01-01T01:00", "2001-01-01T02:00");
        assertThat(rain.report()).contains("covers 60% of a");
        assertThat(Requests.run("Hyetograph", "storm", storm, "basins", basin, "step", "2h")
                        .table()
                        .numbers("depth"))
                .containsExactly(Requests.run("BasinDepths", "raster", storm.total(), "basins", basin)
                        .table()
                        .numbers("mean"));
    }

    @Test
    void readsTheEstimatesOfAnAtlasDownloadAndNotItsBounds() {
        Requests.Results rain = Requests.run(
                "Hyetograph",
                "depthDuration",
                TestData.shared("data/atlas/pfds-ann-arbor-mi-all-depth-pds.csv"),
                "returnPeriod",
                100);
        assertThat(rain.table().numbers("depth")[144]).isEqualTo(0.845);
        assertThat(rain.table().numbers("cumulative")).hasSize(288).endsWith(5.11);
        assertThat(rain.report()).contains("unit: in");
    }

    @Test
    void refusesWhatWouldGiveWrongRain() {
        assertThatThrownBy(
                        () -> Requests.run("Hyetograph", "depthDuration", Made.csv("duration,depth", "1h,2", "2h,1.3")))
                .hasMessageContaining("not intensities");
        assertThatThrownBy(() -> Requests.run("Hyetograph", "depthDuration", TABLE, "step", "30min"))
                .hasMessageContaining("30min is needed");
        assertThatThrownBy(() -> Requests.run(
                        "Hyetograph", "massCurve", Made.csv("hours,cumulative", "1,5", "2,3"), "depth", "2in"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> Requests.run(
                        "Hyetograph",
                        "massCurve",
                        Made.csv("hours,cumulative", "1,5"),
                        "depths",
                        Made.csv("name,mean,areal_depth", "big,3,")))
                .hasMessageContaining("blank");
        assertThatThrownBy(() -> Requests.run(
                        "Hyetograph",
                        "massCurve",
                        Made.csv("hours,cumulative", "1,5"),
                        "depth",
                        "2in",
                        "stormArea",
                        "9mi2"))
                .hasMessageContaining("table alone");
    }
}
