package org.isohyet.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isohyet.document.Document;
import org.isohyet.run.Data;
import org.isohyet.table.Features;

/** The demo's report: the design storms of the example basin, from the layers and results that the study has made. */
final class StudyReport {
    private static final String SUMMARY = """
            This demonstration takes the two storms that Arizona State University's Laboratory of Climatology chose for \
            the Gila River basin, scales each to that study's 100-year basin mean, and moves it to where it gives an \
            example basin the most rain. The reference is the 100-year 24-hour depth of NOAA Atlas 2 at the gauges.
            The example basin is invented and the sub-basin outlines are approximate. These results are not for design.
            """;

    private final List<Data> tables = new ArrayList<>();
    private final List<String> tableTitles = new ArrayList<>();
    private final List<Data> charts = new ArrayList<>();
    private final List<String> chartTitles = new ArrayList<>();

    /** Adds a table or a chart. */
    void add(String title, Data data) {
        boolean chart = data instanceof Document;
        (chart ? charts : tables).add(data);
        (chart ? chartTitles : tableTitles).add(title);
    }

    Document.Html write(Workshop shop, Features gauges, Features basin) {
        List<Data> maps = List.of("p100_24h", "dec1978", "dec1978_worst", "aug1951", "aug1951_worst").stream()
                .map(shop::layer)
                .toList();
        return shop.run(
                        "Report",
                        Map.of(
                                "title", "Gila River basin: design storms for an example basin",
                                "summary", SUMMARY,
                                "maps", maps,
                                "basins", basin,
                                "overlays", gauges,
                                "tables", tables,
                                "tableTitles", String.join("|", tableTitles),
                                "charts", charts,
                                "chartTitles", String.join("|", chartTitles)))
                .get("result", Document.Html.class);
    }
}
