package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isohyet.blackbox.OgcSchemas.valid;

import java.io.IOException;
import org.isohyet.io.Format;
import org.junit.jupiter.api.Test;

class AsynchronousTest {
    private final Client client = Target.anonymous();

    @Test
    void aJobIsPolledAndItsResultFetched() throws IOException, InterruptedException {
        Example krige = Example.named("Krige");
        Answer accepted = valid(
                client.post(krige.request().output("result", Target.TIFF, true).asynchronous())
                        .ok());
        Answer done = valid(client.await(accepted.statusLocation(), "//:ProcessSucceeded"));
        SameNumbers.check(
                "result",
                Format.GEOTIFF,
                client.get(done.reference("result")).ok().bytes(),
                krige.file("result"));
    }

    @Test
    void aFailureIsInTheStatus() throws InterruptedException {
        ExecuteXml request = ExecuteXml.of("Krige")
                .inline("stations", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                .literal("value", "no_such_column")
                .output("result", "", true)
                .asynchronous();
        assertThat(valid(client.await(client.post(request).statusLocation(), "//:ProcessFailed"))
                        .error())
                .contains("no_such_column");
    }

    /** The job is dismissed at its first percent, so little of it is ever done. */
    @Test
    void aLongJobShowsProgressAndCanBeDismissed() throws InterruptedException {
        ExecuteXml request = ExecuteXml.of("Krige")
                .inline("stations", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                .literal("value", "dec1978_in")
                .literal("variogram", "nugget(0.1)+exponential(sill=2,range=40km)")
                .literal("width", "3000")
                .literal("height", "3000")
                .output("result", "", true)
                .output("stdError", "", true)
                .asynchronous();
        String status = client.post(request).ok().statusLocation();
        Answer dismissed;
        try {
            Answer running = client.await(status, "//:ProcessStarted[@percentCompleted > 0]");
            assertThat(valid(running).one("//:ProcessStarted")).isNotBlank();
        } finally {
            dismissed = client.dismiss(status);
        }
        assertThat(valid(dismissed).one("//:ProcessFailed")).contains("dismissed");
        assertThat(client.get(status).error()).contains("Unknown execution id");
    }
}
