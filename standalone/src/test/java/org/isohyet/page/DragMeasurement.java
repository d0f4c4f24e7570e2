package org.isohyet.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.isohyet.cli.Invocation;
import org.isohyet.server.EmbeddedServer;
import org.isohyet.server.ServerOptions;
import org.isohyet.server.store.LayerStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the demo's page from the last movement of a drag to the first frame with its isohyets and table. It runs only
 * when named. With {@code -Dpage.url} it uses a server that already has the demo.
 */
class DragMeasurement {
    private static final int DRAGS = 40;

    private static final String STOPWATCH = """
            (() => {
              const answer = document.getElementById('basin-answer');
              const settled = () => answer.ariaBusy === 'false';
              let moved;
              addEventListener('mousemove', event => { if (event.buttons) { moved = event.timeStamp; window.lag = null; } }, true);
              new MutationObserver(() => settled() && requestAnimationFrame(() => setTimeout(() => {
                window.lag = settled() ? performance.now() - moved : null;
              }))).observe(answer, { attributeFilter: ['aria-busy'] });
            })()""";

    @Test
    void dragTheDemosStorm(@TempDir Path folder) throws IOException {
        String given = System.getProperty("page.url");
        Path demo = Files.createDirectory(folder.resolve("demo"));
        if (given == null) {
            assertThat(Invocation.of("demo", "--out", demo, "--no-serve").exit())
                    .isZero();
        }
        try (EmbeddedServer server = EmbeddedServer.start(LayerStore.open(demo), ServerOptions.loopback(0));
                Chromium browser = new Chromium(folder)) {
            Page page = new Page(browser, folder);
            page.open(given == null ? server.url().toString() : given);
            page.showTab("storm");
            page.click("#storm-start");
            page.read("#basin-caption", "Storm at");
            page.evaluate(STOPWATCH);
            double[] lags = new double[DRAGS];
            for (int i = 0; i < DRAGS; i++) {
                double heading = 2 * Math.PI * i / 5;
                page.drag(".storm-centre", 10, (int) Math.round(5 * Math.cos(heading)), (int)
                        Math.round(5 * Math.sin(heading)));
                lags[i] = Patience.until("the table", () -> page.evaluate("window.lag"), lag -> lag.isNumber())
                        .asDouble();
            }
            assertThat(page.basinRows("Sub-basin")).hasSize(6);
            double first = lags[0];
            Arrays.sort(lags);
            System.out.printf(
                    Locale.ROOT,
                    "%d drags: first %.0f ms, median %.0f ms, slowest %.0f ms%n",
                    DRAGS,
                    first,
                    lags[DRAGS / 2],
                    lags[DRAGS - 1]);
        }
    }
}
