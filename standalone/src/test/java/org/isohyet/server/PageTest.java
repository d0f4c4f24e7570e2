package org.isohyet.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.isohyet.testing.ExternalTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @Test
    void aBrowserListsTheLayersAsTextAndLoadsTheirTiles(@TempDir Path folder) {
        try (EmbeddedServer server =
                EmbeddedServer.start(SampleLayers.in(folder.resolve("data")), ServerOptions.loopback(0))) {
            String page = ExternalTool.run(
                    "chromium",
                    "--headless",
                    "--no-sandbox",
                    "--disable-gpu",
                    "--disable-background-networking",
                    "--user-data-dir=" + folder.resolve("profile"),
                    "--virtual-time-budget=20000",
                    "--dump-dom",
                    server.url().toString());
            assertThat(page)
                    .containsSubsequence(">Gauges<", ">Isohyets<", ">&lt;script&gt;alert(", ">Bands<", ">Storm<")
                    .contains("layers=storm%2Cbasins%2Cisohyets%2Cgauges", "leaflet-tile-loaded", "GetLegendGraphic");
        }
    }
}
