package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Our processes among GeoServer's own services and processes. */
@EnabledIfSystemProperty(named = "geoserver.url", matches = ".+")
class GeoServerChainsTest {
    private static final String GAUGES = "id,lon,lat,rain_in\n007,-112,33,0\n012,-111.5,33.5,0.8\n100,-111,34,\n";

    private final Client client = Target.anonymous();

    private static String gauges() {
        return Target.publish(
                ExecuteXml.of("Publish").inline("data", Target.CSV, GAUGES).literal("name", "blackbox_chained"));
    }

    private static ExecuteXml doubled() {
        return ExecuteXml.of("ScaleStorm")
                .literal("value", "rain_in")
                .literal("factor", "2")
                .raw("result", Target.GEOJSON);
    }

    /** The request as XML, with GeoServer's own processes under their own prefixes. */
    private static String mixed(ExecuteXml request) {
        return request.toString().replaceAll("precip:(\\w+:)", "$1");
    }

    private void checkDoubled(ExecuteXml request) {
        Features gauges = SameNumbers.read(client.post(mixed(request)).ok().bytes(), Features.class);
        assertThat(gauges.numbers("rain_in")).containsExactly(0, 1.6, Double.NaN);
        assertThat(gauges.column("id").text(0)).isEqualTo("007");
        assertThat(gauges.geometries().get(0).getCoordinate()).isEqualTo(new Coordinate(-112, 33));
    }

    private String lines(ExecuteXml isohyets) {
        return client.post(mixed(isohyets.literal("step", "25.4mm").raw("result", Target.CSV)))
                .ok()
                .text();
    }

    private String boardLines() {
        return lines(ExecuteXml.of("Isohyets").base64("raster", Target.TIFF, Checkerboard.geoTiff(1)));
    }

    @Test
    void geoServersOwnProcessesAreStillThereWithTheirOwnFormats() {
        assertThat(client.wps("request=GetCapabilities").all("//:Process/:Identifier"))
                .contains("gs:Import", "gs:StoreCoverage", "gs:Bounds", "ras:Contour", "vec:Aggregate", "geo:buffer")
                .doesNotHaveDuplicates();
        assertThat(client.wps("request=DescribeProcess&identifier=ras:Contour")
                        .one("//:Input[:Identifier='data']//:Default//:MimeType"))
                .isEqualTo("image/tiff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "2.0.0"})
    void gaugesFromAWfsReference(String version) {
        String query = "/wfs?service=WFS&request=GetFeature&version=" + version + "&typeName=" + gauges();
        checkDoubled(doubled().reference("stations", "text/xml", "http://geoserver" + query));
        checkDoubled(doubled().reference("stations", "text/xml", client.base() + query));
    }

    @Test
    void aRasterFromAWcsReferenceKeepsItsUnit() {
        String coverage = "http://geoserver/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId="
                + Checkerboard.layer().replace(":", "__");
        assertThat(lines(ExecuteXml.of("Isohyets").reference("raster", "image/tiff", coverage)))
                .isEqualTo(boardLines());
    }

    @Test
    void featuresThroughAnotherProcessAndBack() {
        ExecuteXml ours = ExecuteXml.of("ScaleStorm")
                .inline("stations", Target.CSV, GAUGES)
                .literal("value", "rain_in")
                .literal("factor", "2");
        ExecuteXml theirs = ExecuteXml.of("vec:Reproject")
                .chained("features", "text/xml", ours)
                .literal("targetCRS", "EPSG:4326");
        String layer = Target.client()
                .post(mixed(ExecuteXml.of("Publish")
                        .chained("data", "text/xml", theirs)
                        .literal("name", "blackbox_mixed")
                        .literal("replace", "true")))
                .outputText("result");

        checkDoubled(ExecuteXml.of("ScaleStorm")
                .layer("stations", layer)
                .literal("value", "rain_in")
                .literal("factor", "1")
                .raw("result", Target.GEOJSON));
    }

    @Test
    void aRasterFromAnotherProcess() {
        ExecuteXml theirs = ExecuteXml.of("gs:GetFullCoverage").literal("name", Checkerboard.layer());
        assertThat(lines(ExecuteXml.of("Isohyets").chained("raster", "image/tiff", theirs)))
                .isEqualTo(boardLines());
    }

    @Test
    void aRasterIntoAnotherProcess() {
        ExecuteXml ours = ExecuteXml.of("Transpose")
                .layer("percent", Checkerboard.layer())
                .layer("reference", Checkerboard.layer())
                .literal("from", "-112,33")
                .literal("to", "-112,33");
        ExecuteXml theirs = ExecuteXml.of("ras:BandSelect")
                .chained("coverage", "image/tiff", ours)
                .literal("SampleDimensions", "0")
                .raw("result", "image/tiff");

        Surface unmoved = SameNumbers.read(client.post(mixed(theirs)).ok().bytes(), Surface.class);

        assertThat(unmoved.cellAt(Checkerboard.WET.x(), Checkerboard.WET.y()))
                .isCloseTo(Checkerboard.WET_INCHES, within(1e-5));
        assertThat(unmoved.cellAt(Checkerboard.MISSING.x(), Checkerboard.MISSING.y()))
                .isNaN();
    }

    @Test
    void aChainPassesOnTheOutputThatWasNamedAndItsReport() throws IOException {
        ExecuteXml bands =
                ExecuteXml.of("Isohyets").layer("raster", Checkerboard.layer()).raw("bands", "");
        Answer published = Target.client()
                .post(ExecuteXml.of("Publish")
                        .chained("data", Target.GEOJSON, bands)
                        .literal("name", "blackbox_bands")
                        .literal("replace", "true"));

        assertThat(published.outputText("report")).contains("precip:Isohyets: step");
        assertThat(MapView.around(published.outputText("result"), Checkerboard.WET)
                        .identify()
                        .has("lower"))
                .isTrue();
    }

    @Test
    void whatGeoServerWouldPassOverIsRefused() {
        assertThat(client.post(doubled().inline("stations", Target.CSV, GAUGES).literal("factor", "3"))
                        .error())
                .contains("takes one value");
        assertThat(client.post(doubled().inline("stations", Target.CSV, GAUGES).raw("result", "image/png"))
                        .error())
                .contains("cannot be written as image/png");
    }
}
