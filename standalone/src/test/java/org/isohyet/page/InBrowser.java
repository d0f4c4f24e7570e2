package org.isohyet.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.isohyet.cli.Invocation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts on a fresh page that shows the storm in inches, and must leave no script error and ask no other site. */
abstract class InBrowser {
    static final double KM2_PER_SQUARE_MILE = 1.609344 * 1.609344;

    Site site;
    Page page;

    @TempDir
    Path folder;

    @RegisterExtension
    final BeforeEachCallback opening = context -> {
        site = Site.of(context);
        page = site.page;
        page.open(site.url);
        page.click(".switch label", "Inches");
        page.choose("#raster", "page_storm");
        page.click("#raster-about button", "Zoom to");
    };

    @AfterEach
    void leavesNoErrorAndAsksNoOtherSite() {
        if (page != null) {
            assertThat(page.scriptErrors()).isEmpty();
            String origin = URI.create(site.url).resolve("/").toString();
            assertThat(page.requests()).allMatch(request -> request.startsWith(origin));
        }
    }

    /** What a command prints. */
    static String isohyet(Object... arguments) {
        Invocation run = Invocation.of(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    static List<CSVRecord> csv(String text) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text.replace("\uFEFF", "")))
                .getRecords();
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** A cell shows a number to the places that it has, and a dash for none. */
    static void assertShows(String cell, String expected, double factor) {
        if (expected.isEmpty()) {
            assertThat(cell).isEqualTo("–");
            return;
        }
        int places = cell.contains(".") ? cell.length() - cell.indexOf('.') - 1 : 0;
        assertThat(Double.parseDouble(cell.replace(",", "")))
                .isCloseTo(Double.parseDouble(expected) * factor, within(0.5001 * Math.pow(10, -places)));
    }

    /** The basin table, in inches, is the one that {@code basin-depths} prints. */
    void assertTableIsOf(Path raster, Path basins) throws IOException {
        List<CSVRecord> expected = csv(isohyet("basin-depths", "--raster", raster, "--basins", basins));
        List<List<String>> shown = page.basinRows(expected.get(0).get("name"));
        assertThat(shown).hasSameSizeAs(expected);
        for (int i = 0; i < shown.size(); i++) {
            CSVRecord basin = expected.get(i);
            List<String> row = shown.get(i);
            assertThat(row.get(0)).isEqualTo(basin.get("name"));
            assertShows(row.get(1), basin.get("area_km2"), 1 / KM2_PER_SQUARE_MILE);
            assertShows(row.get(2), basin.get("mean"), 1);
            assertShows(row.get(3), basin.get("min"), 1);
            assertShows(row.get(4), basin.get("max"), 1);
            assertThat(row.get(5)).isEqualTo((int) (100 * number(basin, "coverage")) + "%");
        }
    }
}
