package org.isohyet.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class GaugesPageTest extends InBrowser {
    @Test
    void gaugesBecomeTheCommandLinesMapErrorAndScores() throws IOException {
        Path estimate = folder.resolve("estimate.tif");
        Path error = folder.resolve("error.tif");
        Path scores = folder.resolve("scores.csv");
        isohyet(
                "krige",
                "--stations",
                Site.GAUGES,
                "--value",
                "aug1951_in",
                "--cell-size",
                "10km",
                "-o",
                estimate,
                "--std-error-out",
                error);
        isohyet("cross-validate", "--stations", Site.GAUGES, "--value", "aug1951_in", "--scores-out", scores);
        page.choose("#basin-layer", "page_basins");

        page.chooseFile("#files", Site.GAUGES);
        page.choose("#gauge-form [name=value]", "aug1951_in");
        page.click("#gauge-form summary");
        page.type("#gauge-form [name=cellSize]", "wide" + Page.ENTER);
        page.read("#gauge-form [name=cellSize] + .error", "wide");
        page.type("#gauge-form [name=cellSize]", "10km" + Page.ENTER);

        List<String> shown = page.rows("#results").get(0);
        CSVRecord expected = csv(Files.readString(scores)).get(0);
        assertThat(shown.get(1)).isEqualTo("39");
        assertShows(shown.get(2), expected.get("rmse"), 1);
        assertShows(shown.get(5), expected.get("msdr"), 1);
        assertThat(page.texts("#gauge-form .error")).isEmpty();
        page.read(".label.reading", "4.40");
        page.showTab("basins");
        page.read("#basin-caption", "kriged");
        assertTableIsOf(estimate, Site.SUB_BASINS);

        page.showTab("results");
        page.click("#results button", "standard error");
        page.read("#legend", "Standard error (in)");
        page.showTab("basins");
        page.read("#basin-caption", "standard error");
        assertTableIsOf(error, Site.SUB_BASINS);
    }

    @Test
    void aDroppedTableIsAskedForItsCrsAndUnit() {
        StringBuilder table = new StringBuilder("name,x,y,rain\n");
        for (int i = 0; i < 16; i++) {
            table.append("g%d,%d,%d,%d\n"
                    .formatted(i, 400_000 + 10_000 * (i % 4), 3_700_000 + 10_000 * (i / 4), 50 + i % 4));
        }
        page.drop("utm.csv", table.toString());
        page.read("dialog", "utm.csv");
        page.type("dialog input", "EPSG:26912" + Page.ENTER);
        page.choose("#gauge-form [name=unit]", "mm");
        page.click("#krige");
        page.read("#caption", "rain, kriged");

        // The middle of the gauges, in zone 12, where their plane is at 51.5 mm.
        page.clickMap(0, 0);
        assertThat(page.read(".readout .value", " in")).isEqualTo("2.03 in");
        assertThat(page.read(".readout small", "")).matches("33\\.57\\d° N, 111\\.91\\d° W");
    }
}
