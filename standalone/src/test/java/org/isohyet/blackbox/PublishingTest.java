package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import org.isohyet.ground.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishingTest {
    private static final String ZIP = "application/zip";

    private static ExecuteXml board(String name, float factor) {
        return ExecuteXml.of("Publish")
                .base64("data", Target.TIFF, Checkerboard.geoTiff(factor))
                .literal("name", name);
    }

    private static OptionalDouble depth(String layer) throws IOException {
        return MapView.around(layer, Checkerboard.WET).value();
    }

    @Test
    void aLayerIsReplacedOnlyWhenAsked() throws IOException {
        String layer = Target.publish(board("blackbox_replaced", 1));
        assertThat(Target.client().post(board("blackbox_replaced", 2)).error()).contains("replace");
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
        assertThat(Target.publish(board("blackbox_replaced", 2))).isEqualTo(layer);
        assertThat(depth(layer)).hasValue(2 * Checkerboard.WET_INCHES);
    }

    /** The 2-year and 100-year maps for 6 and 24 hours, as multiples of the board. */
    private static byte[] keyMaps() throws IOException {
        return Zips.of(Map.of(
                "p2yr_6h.tif", Checkerboard.geoTiff(0.375f),
                "p2yr_24h.tif", Checkerboard.geoTiff(0.5f),
                "p100yr_6h.tif", Checkerboard.geoTiff(0.75f),
                "p100yr_24h.tif", Checkerboard.geoTiff(1)));
    }

    @Test
    void aChainedAtlasBecomesALayerForEachMap() throws IOException {
        ExecuteXml atlas = ExecuteXml.of("DeriveAtlas")
                .base64("atlas", ZIP, keyMaps())
                .literal("region", "west")
                .literal("durations", "6h,24h")
                .literal("returnPeriods", "2,100")
                .raw("result", ZIP);

        String names = Target.publish(
                ExecuteXml.of("Publish").chained("data", ZIP, atlas).literal("name", "blackbox_atlas"));

        String prefix = names.replaceFirst("(blackbox_atlas_).*", "$1");
        assertThat(names.split(",", -1)).contains(prefix + "p2yr_6h", prefix + "p100yr_24h");
        assertThat(depth(prefix + "p2yr_24h").orElseThrow()).isCloseTo(Checkerboard.WET_INCHES / 2, within(1e-5));
        assertThat(depth(prefix + "p100yr_24h").orElseThrow()).isCloseTo(Checkerboard.WET_INCHES, within(1e-5));
    }

    @Test
    void oneNameThatIsTakenStopsTheWholeSet() throws IOException {
        String taken = Target.publish(board("blackbox_set_p2yr_6h", 2));

        Answer answer = Target.client()
                .post(ExecuteXml.of("Publish").base64("data", ZIP, keyMaps()).literal("name", "blackbox_set"));

        assertThat(answer.error()).contains("blackbox_set_p2yr_6h", "replace");
        assertThat(depth(taken)).hasValue(2 * Checkerboard.WET_INCHES);
        assertThat(Target.anonymous().wms("request=GetCapabilities").all("//:Layer/:Name"))
                .filteredOn(name -> name.contains("blackbox_set_"))
                .containsExactly(taken);
    }

    @Test
    void anAnonymousCallerCannotPublishByAnyRoute() throws IOException, InterruptedException {
        String layer = Target.publish(board("blackbox_guarded", 1));
        Client anonymous = Target.anonymous();
        ExecuteXml replace = board("blackbox_guarded", 2).literal("replace", "true");
        assertThat(anonymous.post(replace).error()).containsIgnoringCase("publish");
        assertThat(anonymous
                        .post(ExecuteXml.of("Isohyets").chained("raster", "text/plain", replace))
                        .failed())
                .isTrue();
        Answer later = anonymous.post(replace.output("result", "", false).asynchronous());
        Answer refused = later.failed() ? later : anonymous.await(later.statusLocation(), "//:ProcessFailed");
        assertThat(refused.error()).containsIgnoringCase("publish");
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
    }

    /** A browser that holds the visitor's credentials sends them with any page's request. */
    @ParameterizedTest
    @CsvSource({
        "Origin, http://elsewhere.invalid",
        "Referer, http://elsewhere.invalid/page",
        "Sec-Fetch-Site, cross-site"
    })
    void anotherSitesPageCannotPublishEvenByGet(String header, String value) throws IOException {
        assumeFalse(Target.isGeoServer(), "This is the embedded server's policy");
        String layer = Target.publish(board("blackbox_visited", 2));
        String request = "request=Execute&identifier=precip:Publish&DataInputs="
                + Client.encode("data=" + Checkerboard.layer() + ";name=blackbox_visited;replace=true");
        Client browser = Target.client().with(header, value);
        assertThat(browser.wps(request).error()).contains("another site");
        assertThat(browser.post(board("blackbox_visited", 1).literal("replace", "true"))
                        .error())
                .contains("another site");
        assertThat(depth(layer)).hasValue(2 * Checkerboard.WET_INCHES);
        Target.client().wps(request).ok();
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/b", "<b>"})
    void aNameThatIsNotPlainIsRefused(String name) {
        assertThat(Target.client().post(board(name, 1)).error()).contains("cannot name a layer");
    }

    @Test
    void aLayersDownloadIsAnInput() {
        assumeFalse(Target.isGeoServer(), "GeoServer's downloads are WCS and WFS");
        String download = Target.anonymous().base() + "/layers/" + Checkerboard.layer() + ".tif";
        ExecuteXml byUrl = ExecuteXml.of("Isohyets").reference("raster", Target.TIFF, download);
        ExecuteXml inline = ExecuteXml.of("Isohyets").base64("raster", Target.TIFF, Checkerboard.geoTiff(1));
        assertThat(Target.anonymous().post(byUrl.raw("result", Target.CSV)).ok().text())
                .isEqualTo(Target.anonymous()
                        .post(inline.raw("result", Target.CSV))
                        .ok()
                        .text());
    }

    @Test
    void gaugesBecomeALayerThatCanBeIdentified() throws IOException {
        String layer = Target.publish(ExecuteXml.of("Publish")
                .inline("data", Target.CSV, "id,name,lon,lat,rain_in\n007,<b>Peña & Co,-112,33,0.8\n8,Far,-110,32,0\n")
                .literal("name", "blackbox_points")
                .literal("value", "rain_in"));
        MapView view = MapView.around(layer, new Position(-112, 33));
        assertThat(view.colour() >>> 24).isPositive();
        assertThat(view.identify().path("name").asText()).isEqualTo("<b>Peña & Co");
        assertThat(view.identify().path("rain_in").asDouble()).isEqualTo(0.8);
    }
}
