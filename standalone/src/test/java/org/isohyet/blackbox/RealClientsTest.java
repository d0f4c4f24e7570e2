package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.isohyet.ground.Position;
import org.isohyet.surface.Surface;
import org.isohyet.testing.ExternalTool;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealClientsTest {
    @TempDir
    Path folder;

    private static JsonNode python(String module, String... arguments) throws IOException {
        return new ObjectMapper().readTree(ExternalTool.python(module, arguments));
    }

    @Test
    void qgisDrawsAndIdentifiesALayer() throws IOException {
        String layer = Checkerboard.layer();
        JsonNode seen = python(
                "qgis",
                Scripts.path("qgis_layer.py"),
                Target.anonymous().base() + "/wms",
                layer,
                folder.toString(),
                String.valueOf(Checkerboard.WET.x()),
                String.valueOf(Checkerboard.WET.y()));
        assertThat(seen.fieldNames()).toIterable().containsExactly("EPSG:4326", "EPSG:3857");
        for (JsonNode view : seen) {
            assertThat(view.get("colour").asLong())
                    .isEqualTo(Integer.toUnsignedLong(
                            MapView.around(layer, Checkerboard.WET).colour()));
            assertThat(view.get("values")).anyMatch(value -> value.asText().equals("3.25"));
        }
    }

    /** The storm is moved from one centre to another, so its share of the reference there must be what it was. */
    @Test
    void owslibKrigesTransposesPublishesAndFetchesTheLayer() throws IOException {
        Files.writeString(folder.resolve("authorization"), Target.authorization());
        JsonNode seen = python(
                "owslib",
                Scripts.path("owslib_chain.py"),
                Target.anonymous().base(),
                TestData.project("sample-rasters/gila-gauges.csv").toString(),
                folder.toString());
        assertThat(seen.get("processes")).extracting(JsonNode::asText).contains("precip:Krige", "precip:Transpose");
        Position from = new Position(-110.05, 33.05);
        Position to = new Position(-109.05, 32.55);
        Surface storm = raster("storm.tif");
        Surface reference = raster("reference.tif");
        double expected = storm.cellAt(from.x(), from.y())
                / reference.cellAt(from.x(), from.y())
                * reference.cellAt(to.x(), to.y());
        assertThat(raster("moved.tif").cellAt(to.x(), to.y())).isCloseTo(expected, withinPercentage(0.01));
        MapView view = MapView.around(seen.get("layer").asText(), to);
        assertThat(view.value().orElseThrow()).isCloseTo(expected, withinPercentage(0.01));
        BufferedImage map = ImageIO.read(folder.resolve("map.png").toFile());
        assertThat(map.getRGB(map.getWidth() / 2, map.getHeight() / 2)).isEqualTo(view.colour());
    }

    private Surface raster(String name) throws IOException {
        return SameNumbers.read(Files.readAllBytes(folder.resolve(name)), Surface.class);
    }
}
