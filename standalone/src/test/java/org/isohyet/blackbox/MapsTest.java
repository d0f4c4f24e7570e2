package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isohyet.blackbox.OgcSchemas.validWms;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapsTest {
    private static final String LAYER = Checkerboard.layer();

    /** The projected coordinates of {@link Checkerboard#WET} are from gdaltransform. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, -112.375, 33.375, 0.01",
        "EPSG:4269, -112.375, 33.375, 0.01",
        "CRS:84, -112.375, 33.375, 0.01",
        "EPSG:3857, -12509527.778, 3945185.380, 1000",
        "EPSG:2223, 560083.575, 864277.050, 3000"
    })
    void aCellIsWhereItBelongsInEachCrs(String crs, double x, double y, double pixel) throws IOException {
        int colour = MapView.around(LAYER, Checkerboard.WET).colour();
        assertThat(colour >>> 24).isPositive();
        for (String version : List.of("1.3.0", "1.1.1")) {
            MapView view = MapView.around(LAYER, version, crs, new Position(x, y), pixel);
            assertThat(view.value()).as(version).hasValue(Checkerboard.WET_INCHES);
            assertThat(view.colour()).as(version).isEqualTo(colour);
        }
    }

    @Test
    void dryAndMissingDiffer() throws IOException {
        assertThat(MapView.around(LAYER, Checkerboard.DRY).value()).hasValue(0);
        for (Position nothing : List.of(Checkerboard.MISSING, Checkerboard.OUTSIDE)) {
            assertThat(MapView.around(LAYER, nothing).value()).isEmpty();
            assertThat(MapView.around(LAYER, nothing).colour() >>> 24).isZero();
        }
    }

    @Test
    void fourTilesEqualTheOneMap() throws IOException {
        BufferedImage whole = new MapView(LAYER, "1.3.0", "EPSG:4269", new Bounds(-113, 32, -111, 34), 256).image();
        for (int tile = 0; tile < 4; tile++) {
            int column = tile % 2;
            int row = tile / 2;
            Bounds box = new Bounds(-113 + column, 33 - row, -112 + column, 34 - row);
            assertThat(new MapView(LAYER, "1.3.0", "EPSG:4269", box, 128)
                            .image()
                            .getRGB(0, 0, 128, 128, null, 0, 128))
                    .isEqualTo(whole.getRGB(128 * column, 128 * row, 128, 128, null, 0, 128));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.0", "1.1.1"})
    void capabilitiesAndExceptionsAreValid(String version) {
        Answer capabilities = validWms(version, Target.anonymous().wms("request=GetCapabilities&version=" + version));
        assertThat(capabilities.all("//:Layer/:Name")).contains(LAYER);
        MapView absent = MapView.around("no_such_layer", version, "EPSG:4326", Checkerboard.WET, 0.01);
        Answer refusal = Target.anonymous().wms("request=GetMap&" + absent.query());
        // GeoServer's own 1.1.1 exception has a locator, which the DTD does not allow.
        assertThat((Target.isGeoServer() && version.equals("1.1.1") ? refusal : validWms(version, refusal))
                        .one("//:ServiceException/@code"))
                .isEqualTo("LayerNotDefined");
    }

    /** QGIS may ask with a box and no size. */
    @Test
    void aLayerHasALegend() throws IOException {
        Answer legend = Target.anonymous()
                .wms("request=GetLegendGraphic&version=1.3.0&format=image/png&crs=CRS:84&bbox=-113,32,-111,34&layer="
                        + LAYER);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(legend.ok().bytes()));
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .as("the legend shows the map's colour")
                .contains(MapView.around(LAYER, Checkerboard.WET).colour());
    }
}
