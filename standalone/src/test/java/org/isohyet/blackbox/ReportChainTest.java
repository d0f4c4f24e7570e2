package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportChainTest {
    @Test
    void aReportOfChainedResultsHasTheirStepsAndEachWarningOnce() {
        ExecuteXml storm = ExecuteXml.of("Krige")
                .inline("stations", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                .literal("value", "dec1978_in")
                .literal("cellSize", "0.1")
                .raw("result", Target.TIFF);
        ExecuteXml chart =
                ExecuteXml.of("DepthArea").chained("raster", Target.TIFF, storm).raw("chart", "image/svg+xml");

        String page = Target.anonymous()
                .post(ExecuteXml.of("Report")
                        .chained("maps", Target.TIFF, storm)
                        .chained("charts", "image/svg+xml", chart)
                        .output("result", "text/html", false))
                .outputText("result");

        assertThat(page)
                .contains("Map 1", "Chart 1", "Step 1. Krige", "Step 2. DepthArea")
                .doesNotContain("Step 3");
        assertThat(page.substring(0, page.indexOf("<section"))).containsOnlyOnce("62 Granite Reef");
    }
}
