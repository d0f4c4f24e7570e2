package org.isohyet.server.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isohyet.blackbox.Answer;
import org.isohyet.blackbox.Client;
import org.isohyet.blackbox.ExecuteXml;
import org.isohyet.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A damaged request gets an answer or a refusal in well-formed XML, and is never a fault of the server. It may fetch nothing. */
class RequestFuzzTest {
    @RegisterExtension
    final ProbeServer server = new ProbeServer();

    private static boolean isAnswered(Answer answer) {
        assertThat(answer.status()).as(answer.text()).isLessThan(500);
        return !answer.failed() || answer.error().isEmpty();
    }

    /** Most damage to a whole document stops at the XML parser, so the values are also damaged one at a time. */
    private static List<ExecuteXml> requests(Damage damage) {
        ExecuteXml inner =
                ExecuteXml.of("Twice").inline("table", "text/csv", "v\n1\n").raw("result", "text/csv");
        return List.of(
                ExecuteXml.of("Twice").chained("table", "text/csv", inner).literal("factor", damage.to("2.5")),
                ExecuteXml.of("Twice").reference("table", "text/csv", damage.to("http://geoserver/wfs?typeName=rain")),
                ExecuteXml.of("Twice")
                        .reference(
                                "table",
                                "text/csv",
                                "http://geoserver/wps?"
                                        + damage.to("request=Execute&identifier=precip:Twice&DataInputs=table=rain")),
                ExecuteXml.of("Twice")
                        .layer("table", "rain")
                        .output("result", damage.to("text/csv; charset=UTF-8"), true),
                ExecuteXml.of("Extent").box("bounds", damage.to("urn:ogc:def:crs:EPSG::4326"), "32 -111", "34 -109"),
                ExecuteXml.of("Extent")
                        .literal("crs", "EPSG:3857")
                        .box("bounds", "EPSG:4326", damage.to("-111.5 32.5"), "-109 34"),
                ExecuteXml.of("Echo").complex("file", "encoding=\"base64\"", damage.to("aXNvaHlldA==")));
    }

    @Test
    void xml() {
        String good = ExecuteXml.of("Echo")
                .base64("file", "text/plain", "a,b\n".getBytes(StandardCharsets.UTF_8))
                .chained(
                        "text",
                        "text/plain",
                        ExecuteXml.of("Echo").literal("points", "1,2;3,4").raw("result", ""))
                .output("result", "text/plain", false)
                .withLineage()
                .toString();
        server.client().post(good).ok();
        Damage.check(damage -> isAnswered(server.client().post(damage.to(good))));
        Damage.check(damage -> isAnswered(server.client().post(damage.oneOf(requests(damage)))));
    }

    @Test
    void keyValuePairs() {
        List<String> inputs = List.of(
                "Twice&DataInputs=" + "table=v\n1\n@mimeType=text/csv;factor=3",
                "Twice&DataInputs=" + "table=@xlink:href=http://geoserver/wcs?coverageId=rain",
                "Echo&DataInputs=" + "file=YSxiCg==@encoding=base64;points=1,2;3,4;manner=very-loud",
                "Extent&DataInputs=" + "crs=EPSG:3857;bounds=32,-111,34,-109,urn:ogc:def:crs:EPSG::4326");
        String start = "request=Execute&identifier=precip:";
        Damage.check(damage -> {
            String[] good = damage.oneOf(inputs).split("(?<=DataInputs=)", 2);
            return isAnswered(server.client().wps(start + good[0] + Client.encode(damage.to(good[1]))));
        });
        Damage.check(
                damage -> isAnswered(
                        server.client()
                                .post(
                                        start
                                                + damage.to(
                                                        "Echo&version=1.0.0&ResponseDocument=result@asReference=true;page@mimeType=text%2Fhtml&lineage=true"))));
    }
}
