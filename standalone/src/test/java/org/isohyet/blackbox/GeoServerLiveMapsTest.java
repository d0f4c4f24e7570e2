package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Position;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.quantity.Unit;
import org.isohyet.style.Scale;
import org.isohyet.style.Styles;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(named = "geoserver.url", matches = ".+")
class GeoServerLiveMapsTest {
    private static final String GILA = Target.read("sample-rasters/gila-gauges.csv");
    private static final String STORM = "value:dec1978_in";

    private static String gauges(String name, String csv) {
        return Target.publish(
                ExecuteXml.of("Publish").inline("data", Target.CSV, csv).literal("name", name));
    }

    /** Gauges on a plane that rises an inch to the degree, through {@code depth} at {@link Checkerboard#WET}. */
    private static String slope(double depth, String column) {
        return IntStream.range(0, 25)
                .mapToObj(i -> (Checkerboard.WET.x() + (i % 5 - 2) * 0.2) + ","
                        + (Checkerboard.WET.y() + (Math.floorDiv(i, 5) - 2) * 0.2) + "," + (depth + (i % 5 - 2) * 0.2))
                .collect(Collectors.joining("\n", "lon,lat," + column + "\n", "\n"));
    }

    private static int colourOf(double inches) {
        Scale scale = Styles.named().stream()
                .filter(style -> style.name().equals("depth-in"))
                .findFirst()
                .orElseThrow()
                .scale();
        return 0xFF000000
                | Integer.parseInt(
                        scale.steps().get(scale.indexOf(inches)).colour().hex().substring(1), 16);
    }

    private static long fits() {
        return GeoServerRest.get("resource/logs/geoserver.log")
                .ok()
                .text()
                .lines()
                .filter(line -> line.contains("Computed precip:Krige for a live map"))
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "1.1.1, EPSG:4326, -111, 32, 2",
        "1.3.0, EPSG:4326, -111, 32, 2",
        "1.3.0, EPSG:3857, -12356000, 3763000, 262144"
    })
    void fourKrigedTilesEqualTheOneMap(String version, String crs, double west, double south, double side)
            throws IOException {
        String layer = gauges("blackbox_live", GILA);
        BufferedImage whole = new LiveView(
                        new MapView(layer, version, crs, new Bounds(west, south, west + side, south + side), 256),
                        "krige-in",
                        STORM)
                .image();
        assertThat(Arrays.stream(whole.getRGB(0, 0, 256, 256, null, 0, 256)).distinct())
                .hasSizeGreaterThan(3);

        for (int tile = 0; tile < 4; tile++) {
            int column = tile % 2;
            int row = tile / 2;
            double x = west + column * side / 2;
            double y = south + (1 - row) * side / 2;
            MapView part = new MapView(layer, version, crs, new Bounds(x, y, x + side / 2, y + side / 2), 128);
            assertThat(new LiveView(part, "krige-in", STORM).pixels())
                    .isEqualTo(whole.getRGB(128 * column, 128 * row, 128, 128, null, 0, 128));
        }
    }

    @Test
    void theFitIsMadeOnceAndAgainWhenTheDataChange() throws IOException {
        // Depths that no earlier run of this test has left in the server's cache.
        double fresh = System.nanoTime() % 1_000_000 * 1e-8;
        String layer = gauges("blackbox_changing", slope(2.5 + fresh, "rain_in"));
        long before = fits();

        assertThat(LiveView.of(layer, "krige-in", "").image().getRGB(20, 70)).isEqualTo(colourOf(2.5));
        new LiveView(MapView.around(layer, new Position(-112.2, 33.2)), "krige-in", "").image();
        LiveView.of(layer, "krige-isohyets", "step:0.1").image();
        assertThat(fits()).isEqualTo(before + 1);

        gauges("blackbox_changing", slope(7 + fresh, "rain_in"));
        assertThat(LiveView.of(layer, "krige-in", "").image().getRGB(20, 70)).isEqualTo(colourOf(7));
        assertThat(fits()).isEqualTo(before + 2);
    }

    @Test
    void depthsAreConvertedToTheStylesUnitAndNeverAssumedToBeInIt() throws IOException {
        String millimetres = gauges("blackbox_metric", slope(63.5, "rain_mm"));
        assertThat(LiveView.of(millimetres, "krige-in", "").image().getRGB(20, 70))
                .isEqualTo(colourOf(2.5));

        String bare = gauges("blackbox_bare", slope(2.5, "rain"));
        assertThat(LiveView.of(bare, "krige-in", "value:rain").ask().error()).contains("do not give their unit");
        assertThat(LiveView.of(bare, "krige-in", "value:rain;unit:in").image().getRGB(20, 70))
                .isEqualTo(colourOf(2.5));
    }

    /** The 2.5 in line of the slope runs north and south through pixel column 20, whatever the map's CRS. */
    @ParameterizedTest
    @CsvSource({"EPSG:4326, -112.375, 33.375, 0.002", "EPSG:3857, -12509527.778, 3945185.380, 200"})
    void anIsohyetIsWhereItsDepthIs(String crs, double x, double y, double pixel) throws IOException {
        String layer = gauges("blackbox_slope", slope(2.5, "rain_in"));
        LiveView lines = new LiveView(
                MapView.around(layer, "1.3.0", crs, new Position(x, y), pixel), "krige-isohyets", "levels:2.5");
        for (int time = 0; time < 2; time++) {
            BufferedImage map = lines.image();
            assertThat(map.getRGB(20, 95) >>> 24).isPositive();
            assertThat(map.getRGB(60, 95) >>> 24).isZero();
        }
    }

    @Test
    void aRasterIsContoured() throws IOException {
        assertThat(Arrays.stream(LiveView.of(Checkerboard.layer(), "isohyets", "levels:3.5")
                                .pixels())
                        .filter(pixel -> pixel >>> 24 > 0))
                .hasSizeBetween(100, 1000);
    }

    /** A storm of half the reference everywhere, a quarter of a degree across. */
    @Test
    void aStormIsTransposedToThePointInEnv() throws IOException {
        ByteArrayOutputStream half = new ByteArrayOutputStream();
        Grid grid = new Grid(GeoToolsCrs.wgs84(), new Bounds(-109.125, 32.875, -108.875, 33.125), 10, 10);
        Formats.write(Surface.of(grid, (x, y) -> 50, Unit.PERCENT), Format.GEOTIFF, half);
        String storm = Target.publish(ExecuteXml.of("Publish")
                .base64("data", Target.TIFF, half.toByteArray())
                .literal("name", "blackbox_half"));
        String move = "reference:" + Checkerboard.layer() + ";from:-109,33;to:";

        assertThat(LiveView.of(storm, "transpose-in", move + Checkerboard.WET)
                        .image()
                        .getRGB(20, 70))
                .isEqualTo(colourOf(Checkerboard.WET_INCHES / 2));
        assertThat(LiveView.of(storm, "transpose-in", move + "-111.375,33.375")
                                .image()
                                .getRGB(20, 70)
                        >>> 24)
                .isZero();
        assertThat(LiveView.of(storm, "transpose-in", move + "-112,3O").ask().error())
                .contains("3O");
    }

    @Test
    void aStyleCannotPublish() {
        String sld = GeoServerRest.get("styles/isohyet-live-isohyets.sld")
                .text()
                .replaceFirst("isohyet-live-isohyets", Checkerboard.layer())
                .replace("Literal>Isohyets<", "Literal>Publish<")
                .replaceAll(">\\s+<", "><");

        Answer map = Target.client()
                .send(java.net.http.HttpRequest.newBuilder(
                                java.net.URI.create(Target.client().base() + "/wms"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(java.net.http.HttpRequest.BodyPublishers.ofString("service=WMS&request=GetMap&"
                                + MapView.around(Checkerboard.layer(), Checkerboard.WET)
                                        .query() + "&sld_body=" + Client.encode(sld))));

        assertThat(map.error()).contains("cannot run Publish");
    }
}
