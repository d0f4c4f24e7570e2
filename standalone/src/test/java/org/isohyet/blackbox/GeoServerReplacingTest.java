package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** What GeoServer keeps on disk and in its tile cache must follow a layer that is replaced. */
@EnabledIfSystemProperty(named = "geoserver.url", matches = ".+")
class GeoServerReplacingTest {
    private static ExecuteXml board(String name, float factor) {
        return ExecuteXml.of("Publish")
                .base64("data", Target.TIFF, Checkerboard.geoTiff(factor))
                .literal("name", name);
    }

    private static ExecuteXml gauge(String name, double inches) {
        return ExecuteXml.of("Publish")
                .inline("data", Target.CSV, "lon,lat,rain_in\n" + Checkerboard.WET + "," + inches + "\n")
                .literal("name", name);
    }

    /** Has GeoServer read its catalog from disk again, as it does when it starts. */
    private static void reload() {
        GeoServerRest.send("POST", "reload", "").ok();
    }

    /** The folder in which GeoServer keeps a raster layer's settings. */
    private static String folder(String layer) {
        return "resource/" + GeoServerRest.coverage(layer).replaceAll("coveragestores/|coverages/|\\.xml$", "");
    }

    /** The tile that holds the checkerboard, which is 5.625 degrees across at this level. */
    private static Answer tile(String layer) {
        return Target.anonymous()
                .get(Target.anonymous().base() + "/gwc/service/tms/1.0.0/" + layer + "@EPSG:4326@png/5/12/21.png");
    }

    @Test
    void replacedLayersOutliveAReload() throws IOException {
        Target.publish(board("blackbox_reloaded", 1));
        Target.publish(gauge("blackbox_reloaded_gauge", 1));
        String raster = Target.publish(board("blackbox_reloaded", 2));
        String features = Target.publish(gauge("blackbox_reloaded_gauge", 2.5));

        reload();

        assertThat(MapView.around(raster, Checkerboard.WET).value()).hasValue(2 * Checkerboard.WET_INCHES);
        assertThat(MapView.around(features, Checkerboard.WET)
                        .identify()
                        .path("rain_in")
                        .asDouble())
                .isEqualTo(2.5);
    }

    @Test
    void anAdministratorsTemplateStaysWithTheLayer() {
        String layer = Target.publish(board("blackbox_template", 1));
        GeoServerRest.send("PUT", folder(layer) + "/content.ftl", "text/plain", "Ours".getBytes(StandardCharsets.UTF_8))
                .ok();

        Target.publish(board("blackbox_template", 2));

        assertThat(GeoServerRest.get(folder(layer) + "/content.ftl").ok().text())
                .isEqualTo("Ours");
    }

    /** With fixed classes the style does not change, which alone would make GeoServer drop the tiles. */
    @Test
    void cachedTilesOfTheLayerAndItsGroupAreDropped() {
        String layer = Target.publish(board("blackbox_tiled", 1).literal("style", "depth-in"));
        assumeTrue(tile(layer).status() != 404, "This GeoServer has no tile cache");
        GeoServerRest.delete("layergroups/blackbox_tiled_group");
        GeoServerRest.send(
                        "POST",
                        "layergroups",
                        "<layerGroup><name>blackbox_tiled_group</name><layers><layer>" + layer
                                + "</layer></layers></layerGroup>")
                .ok();
        List<String> names = List.of(layer, "blackbox_tiled_group");
        List<byte[]> old = names.stream().map(name -> tile(name).ok().bytes()).toList();
        assertThat(names)
                .allMatch(name -> tile(name).header("geowebcache-cache-result").equals("HIT"));

        Target.publish(board("blackbox_tiled", 3).literal("style", "depth-in"));

        for (int i = 0; i < names.size(); i++) {
            assertThat(tile(names.get(i)).ok().bytes()).as(names.get(i)).isNotEqualTo(old.get(i));
        }
        GeoServerRest.delete("layergroups/blackbox_tiled_group");
    }
}
