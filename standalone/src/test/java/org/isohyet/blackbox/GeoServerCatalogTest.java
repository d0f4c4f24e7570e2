package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Position;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.publish.Publication;
import org.isohyet.quantity.Unit;
import org.isohyet.remote.WpsPublisher;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.style.StyleChoice;
import org.isohyet.style.StyleName;
import org.isohyet.style.Styles;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Publishing, as only GeoServer does it. These tests add users, rules and layers: do not aim them at a server in use. */
@EnabledIfSystemProperty(named = "geoserver.url", matches = ".+")
class GeoServerCatalogTest {
    private static final String SLD = "application/vnd.ogc.sld+xml";

    private static ExecuteXml board(String name, float factor) {
        return ExecuteXml.of("Publish")
                .base64("data", Target.TIFF, Checkerboard.geoTiff(factor))
                .literal("name", name);
    }

    private static ExecuteXml replacing(String name, float factor) {
        return board(name, factor).literal("replace", "true");
    }

    private static OptionalDouble depth(String layer) throws IOException {
        return MapView.around(layer, Checkerboard.WET).value();
    }

    private static List<String> stores() {
        return GeoServerRest.get("workspaces/" + GeoServerRest.workspace() + "/coveragestores.xml")
                .ok()
                .all("//:name");
    }

    private static List<String> folders() {
        return GeoServerRest.get("resource/data/isohyet?format=xml").ok().all("//:child/:name");
    }

    @Test
    void thePluginIsInTheModuleStatusList() {
        assertThat(GeoServerRest.get("about/status").ok().text())
                .containsPattern("(?s)isohyet-geoserver-plugin.{1,200}" + Provenance.version());
    }

    @Test
    void aUserWithAnotherRoleCannotPublish() throws IOException {
        String layer = Target.publish(board("blackbox_roles", 1));
        GeoServerRest.asUser(
                "BLACKBOX_READER",
                user -> assertThat(user.post(replacing("blackbox_roles", 2)).error())
                        .contains("not allowed to publish"));
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
    }

    /** {@code -Dgeoserver.role} is what the server's ISOHYET_PUBLISHER_ROLE is set to. */
    @Test
    @EnabledIfSystemProperty(named = "geoserver.role", matches = ".+")
    void theConfiguredRoleCanPublishEvenAsynchronously() throws IOException {
        String layer = Target.publish(board("blackbox_role", 1));
        GeoServerRest.asUser(System.getProperty("geoserver.role"), user -> {
            String status = user.post(replacing("blackbox_role", 2)
                            .output("result", "", false)
                            .asynchronous())
                    .statusLocation();
            org.assertj.core.api.Assertions.assertThatNoException()
                    .isThrownBy(() -> user.await(status, "//:ProcessSucceeded"));
        });
        assertThat(depth(layer)).hasValue(2 * Checkerboard.WET_INCHES);
    }

    /** The new file and store are made before the layer's style is read, and that has lost its file. */
    @Test
    void aReplaceThatFailsHalfWayKeepsTheOldLayerAndLeavesNothing() throws IOException {
        String layer = Target.publish(board("blackbox_kept", 1));
        List<String> stores = stores();
        List<String> folders = folders();
        String file = "resource/styles/isohyet-layer-blackbox_kept.sld";
        byte[] style = GeoServerRest.get(file).ok().bytes();
        GeoServerRest.delete(file);

        Answer answer = Target.client().post(replacing("blackbox_kept", 2));
        GeoServerRest.send("PUT", file, SLD, style).ok();

        assertThat(answer.error()).contains("GeoServer could not make " + layer);
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
        assertThat(stores()).hasSameElementsAs(stores);
        assertThat(folders()).hasSameElementsAs(folders);
    }

    @Test
    void aRasterThatIsNowhereOnEarthReplacesNothing() throws IOException {
        String layer = Target.publish(board("blackbox_placed", 1));
        ByteArrayOutputStream nowhere = new ByteArrayOutputStream();
        Grid grid = new Grid(GeoToolsCrs.epsg(3035), new Bounds(9e8, 9e8, 9.1e8, 9.1e8), 2, 2);
        Formats.write(Surface.of(grid, (x, y) -> 1, Unit.INCHES), Format.GEOTIFF, nowhere);

        Answer answer = Target.client()
                .post(ExecuteXml.of("Publish")
                        .base64("data", Target.TIFF, nowhere.toByteArray())
                        .literal("name", "blackbox_placed")
                        .literal("replace", "true"));

        assertThat(answer.error()).contains("no place on the Earth");
        assertThat(depth(layer)).hasValue(Checkerboard.WET_INCHES);
    }

    @Test
    void aLayerThatWasDeletedCanBeMadeAgain() throws IOException {
        String layer = Target.publish(board("blackbox_deleted", 1));
        GeoServerRest.delete("layers/" + layer);

        Target.client().post(board("blackbox_deleted", 2)).ok();

        assertThat(depth(layer)).hasValue(2 * Checkerboard.WET_INCHES);
    }

    @Test
    void aReplacedLayerKeepsItsGroupAndSettingsAndLeavesNoOldStore() throws IOException {
        String layer = Target.publish(board("blackbox_grouped", 1));
        GeoServerRest.send(
                        "POST",
                        "layergroups",
                        "<layerGroup><name>blackbox_group</name><layers><layer>" + layer
                                + "</layer></layers></layerGroup>")
                .ok();
        GeoServerRest.send("PUT", GeoServerRest.coverage(layer), "<coverage><advertised>false</advertised></coverage>")
                .ok();

        Target.publish(board("blackbox_grouped", 2));

        assertThat(depth("blackbox_group")).hasValue(2 * Checkerboard.WET_INCHES);
        assertThat(GeoServerRest.get(GeoServerRest.coverage(layer)).one("/*/:advertised"))
                .isEqualTo("false");
        assertThat(stores())
                .filteredOn(name -> name.startsWith("blackbox_grouped"))
                .hasSize(1);
        assertThat(folders())
                .filteredOn(name -> name.startsWith("blackbox_grouped"))
                .hasSize(1);
        GeoServerRest.delete("layergroups/blackbox_group");
    }

    @Test
    void aLayerThatThePluginDidNotMakeIsNeverReplaced() throws IOException {
        String store = "workspaces/" + GeoServerRest.workspace() + "/coveragestores/blackbox_foreign";
        GeoServerRest.send(
                        "PUT",
                        store + "/file.geotiff?coverageName=blackbox_foreign",
                        "image/tiff",
                        Checkerboard.geoTiff(1))
                .ok();

        assertThat(Target.client().post(replacing("blackbox_foreign", 2)).error())
                .contains("was not made by Isohyet");

        assertThat(depth(GeoServerRest.workspace() + ":blackbox_foreign")).hasValue(Checkerboard.WET_INCHES);
        GeoServerRest.delete(store + "?recurse=true&purge=all");
    }

    @Test
    void aHiddenLayerIsAnInputOnlyForThoseWhoMayReadIt() {
        String layer = Target.publish(board("blackbox_secret", 1));
        String rule = layer.replace(':', '.') + ".r";
        ExecuteXml contour = ExecuteXml.of("Isohyets").layer("raster", layer);
        // Spells out the default, unless it is set: a GeoServer whose last rule is deleted hides all at its next start.
        GeoServerRest.send("POST", "security/acl/layers", "<rules><rule resource=\"*.*.r\">*</rule></rules>");
        GeoServerRest.send(
                        "POST",
                        "security/acl/layers",
                        "<rules><rule resource=\"" + rule + "\">BLACKBOX_READER</rule></rules>")
                .ok();
        try {
            Target.publish(board("blackbox_secret", 2));

            assertThat(Target.anonymous().post(contour).error()).contains("no published layer");
            assertThat(LiveView.of(Checkerboard.layer(), "transpose-in", "to:-112,33;reference:" + layer)
                            .ask()
                            .error())
                    .contains("no published layer");
            GeoServerRest.asUser(
                    "BLACKBOX_READER", reader -> reader.post(contour).ok());
        } finally {
            GeoServerRest.delete("security/acl/layers/" + rule);
        }
    }

    @Test
    void theLayerRecordsItsTitleUnitAndHistory() {
        String layer = Target.publish(ExecuteXml.of("Publish")
                .chained(
                        "data",
                        Target.TIFF,
                        ExecuteXml.of("Transpose")
                                .layer("percent", Checkerboard.layer())
                                .layer("reference", Checkerboard.layer())
                                .literal("to", "-112,33"))
                .literal("name", "blackbox_history")
                .literal("title", "Peña <moved>"));

        Answer described = GeoServerRest.get(GeoServerRest.coverage(layer));

        assertThat(described.one("/*/:title")).isEqualTo("Peña <moved>");
        assertThat(described.one("//:entry[@key='isohyet.unit']")).isEqualTo("in");
        assertThat(described.one("//:entry[@key='isohyet.provenance']"))
                .contains("process: precip:Transpose", "to: -112,33");
    }

    @Test
    void wcsServesTheCellsAsTheyWerePublished() {
        Surface published = SameNumbers.read(Checkerboard.geoTiff(1), Surface.class);
        Answer coverage = Target.anonymous()
                .get(Target.anonymous().base()
                        + "/wcs?service=WCS&version=2.0.1&request=GetCoverage&format=image/tiff&coverageId="
                        + Checkerboard.layer().replace(":", "__"));

        Surface served = SameNumbers.read(coverage.ok().bytes(), Surface.class);

        assertThat(served.grid()).isEqualTo(published.grid());
        assertThat(served.values()).isEqualTo(published.values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "2.0.0"})
    void wfsServesIdsLongNamesTimesAndMissingValues(String version) {
        String layer = Target.publish(ExecuteXml.of("Publish")
                .inline(
                        "data",
                        Target.CSV,
                        "station,lon,lat,Storm total (inches),read_at\n007,-112,33,0,1978-12-18T07:30\n012,-111,34,0.8,\n100,-110,33,,\n")
                .literal("name", "blackbox_wfs"));

        Answer features = Target.anonymous()
                .get(Target.anonymous().base() + "/wfs?service=WFS&request=GetFeature&version=" + version + "&typeName="
                        + layer)
                .ok();

        assertThat(features.all("//:station")).containsExactly("007", "012", "100");
        assertThat(features.all("//:Storm_total_inches")).containsExactly("0.0", "0.8");
        assertThat(features.all("//:read_at")).containsExactly("1978-12-18T07:30");
        assertThat(features.all("//:blackbox_wfs/@*[local-name()='fid' or local-name()='id']"))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    /** The style hatches a line where closed_low is true, and prints its label as it stands. */
    @Test
    void anIsohyetKeepsItsLabelAndItsClosedLow() throws IOException {
        String layer = Target.publish(
                ExecuteXml.of("Publish").inline("data", Target.GEOJSON, """
                        {"type": "FeatureCollection", "features": [{"type": "Feature",
                         "properties": {"level": 5, "label": "5", "closed_low": true},
                         "geometry": {"type": "LineString", "coordinates": [[-112.375, 33], [-112.375, 34]]}}]}""").literal("name", "blackbox_low"));

        com.fasterxml.jackson.databind.JsonNode line =
                MapView.around(layer, Checkerboard.WET).identify();

        assertThat(line.path("label").asText()).isEqualTo("5");
        assertThat(line.path("closed_low").asText()).isEqualTo("true");
    }

    @Test
    void anEditedStyleOutlivesAReplace() {
        Target.publish(board("blackbox_restyled", 1));
        String style = "styles/isohyet-layer-blackbox_restyled";
        String edited = GeoServerRest.get(style + ".sld").ok().text().replace("<Title>", "<Title>Edited ");
        GeoServerRest.send("PUT", style + "?raw=true", SLD, edited.getBytes(StandardCharsets.UTF_8))
                .ok();

        assertThat(Target.client().post(replacing("blackbox_restyled", 5)).outputText("report"))
                .contains("has been edited");

        assertThat(GeoServerRest.get(style + ".sld").text()).isEqualTo(edited);
    }

    @Test
    void theManualsRequestWorks() throws IOException {
        Target.publish(ExecuteXml.of("Publish")
                .inline("data", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                .literal("name", "blackbox_manual"));
        String request = Target.read("docs/geoserver.md")
                .replaceFirst("(?s).*?```xml\n(.*?)```.*", "$1")
                .replace("isohyet:dec1978_gauges", "blackbox_manual")
                .replace("storm_total", "blackbox_total");
        GeoServerRest.delete("layers/" + GeoServerRest.workspace() + ":blackbox_total");

        String layer = Target.client().post(request).ok().outputText("result").strip();

        assertThat(MapView.around(layer, new Position(-110, 33)).value()).isPresent();
    }

    @Test
    void everyNamedStyleIsInstalled() {
        assertThat(GeoServerRest.get("styles.xml").all("//:name"))
                .containsAll(Styles.named().stream()
                        .map(style -> "isohyet-" + style.name())
                        .toList());
    }

    @Test
    void thePageIsServedAndFindsItsWms() {
        String page = Target.anonymous().base() + "/www/isohyet/";
        String html = Target.anonymous().get(page + "index.html").ok().text();
        Pattern.compile("(?:src|href)=\"([\\w/.-]+\\.(?:js|css))\"")
                .matcher(html)
                .results()
                .forEach(file -> Target.anonymous().get(page + file.group(1)).ok());

        String wms = java.net
                .URI
                .create(page)
                .resolve(html.replaceFirst("(?s).*<meta name=\"wms\" content=\"([^\"]*).*", "$1"))
                .toString();

        assertThat(Checkerboard.layer()).isNotEmpty();
        assertThat(Target.anonymous()
                        .get(wms + "?service=WMS&request=GetCapabilities")
                        .all("//:Layer[:Name='blackbox_board']//:Keyword"))
                .contains("unit=in", "symbol=cells");
    }

    @Test
    void theDemosPublisherSendsAStyledLayer() throws IOException {
        Surface board = SameNumbers.read(Checkerboard.geoTiff(1), Surface.class);
        Publication layer = Publication.of("blackbox_remote", "Sent", board, StyleChoice.of(StyleName.STORM_IN))
                .replacing(true);
        String base = Target.anonymous().base();

        String name = WpsPublisher.to(base + "/web/", System.getenv()).publish(layer, Run.unwatched());

        assertThat(depth(name)).hasValue(Checkerboard.WET_INCHES);
        assertThat(GeoServerRest.get("layers/" + name + ".xml").one("//:defaultStyle/:name"))
                .isEqualTo("isohyet-storm-in");
        assertThatThrownBy(() -> WpsPublisher.to(
                                base, Map.of("GEOSERVER_USER", "blackbox_nobody", "GEOSERVER_PASSWORD", "none"))
                        .publish(layer, Run.unwatched()))
                .hasMessageContaining("GEOSERVER_PASSWORD");
    }
}
