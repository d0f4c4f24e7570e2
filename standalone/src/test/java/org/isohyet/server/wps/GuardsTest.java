package org.isohyet.server.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.isohyet.blackbox.Answer;
import org.isohyet.blackbox.Client;
import org.isohyet.blackbox.ExecuteXml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Every file and server that these requests name is one that the test has made. */
class GuardsTest {
    @RegisterExtension
    final ProbeServer server = new ProbeServer();

    private Answer echo(String url) {
        return server.client()
                .post(ExecuteXml.of("Echo").reference("file", "text/csv", url).raw("result", ""));
    }

    /** Serves a table, redirects to its query, or at /stall never answers; counts its visits. */
    private static final class Elsewhere extends Handler.Abstract {
        final AtomicInteger visits = new AtomicInteger();

        @Override
        public boolean handle(Request request, Response response, Callback callback) {
            visits.incrementAndGet();
            String path = request.getHttpURI().getPath();
            if (path.equals("/redirect")) {
                response.setStatus(302);
                response.getHeaders().put("Location", request.getHttpURI().getQuery());
                callback.succeeded();
            } else if (path.equals("/stall")) {
                request.addFailureListener(callback::failed);
            } else {
                Content.Sink.write(response, true, path.equals("/big") ? "a,b\n".repeat(1000) : "a,b\n", callback);
            }
            return true;
        }
    }

    @Test
    void readsNoFileThatARequestNames(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.csv"), "kept,private\n");
        Client client = server.client();
        String entity = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + file.toUri() + "\">]>";
        assertThat(client.post(entity + ExecuteXml.of("Echo").complex("file", "", "&e;"))
                        .error())
                .contains("DOCTYPE");
        assertThat(echo(file.toUri().toString()).error()).contains("reads no files");
        assertThat(echo(file.toString()).error()).contains("reads no files");
        assertThat(client.post(ExecuteXml.of("Echo").literal("file", file.toString()))
                        .error())
                .contains("no published layer");
    }

    @Test
    void fetchesOnlyWhatTheOperatorAllows() throws Exception {
        Elsewhere stranger = new Elsewhere();
        String forbidden = server.start(stranger, ProbeServer.IDLE_MILLIS);
        String allowed = server.start(new Elsewhere(), ProbeServer.IDLE_MILLIS);
        server.allow(allowed);
        assertThat(echo(allowed + "/redirect?/table").text()).isEqualTo("a,b\n");
        assertThat(echo(forbidden + "/table").error()).contains("may not fetch");
        Answer redirected = echo(allowed + "/redirect?" + forbidden + "/table");
        assertThat(redirected.error()).contains("may not fetch");
        assertThat(redirected.locator()).isEqualTo("file");
        assertThat(stranger.visits).hasValue(0);
        server.limit("request-bytes", 2000);
        assertThat(echo(allowed + "/big").error()).contains("ISOHYET_LIMIT_REQUEST_BYTES");
        server.limit("run-seconds", 1);
        assertThat(echo(allowed + "/stall").error()).contains("ISOHYET_LIMIT_RUN_SECONDS");
    }

    @Test
    void refusesALargeRequestWhetherOrNotItsLengthIsDeclared() {
        server.limit("request-bytes", 1000);
        String large = ExecuteXml.of("Echo").literal("text", "x".repeat(1000)).toString();
        assertThat(server.client().post(large).status()).isEqualTo(413);
        Answer chunked = server.client()
                .send(HttpRequest.newBuilder(URI.create(server.client().base() + "/wps"))
                        .POST(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(large.getBytes(StandardCharsets.UTF_8)))));
        assertThat(chunked.error()).contains("ISOHYET_LIMIT_REQUEST_BYTES");
    }

    @Test
    void refusesDeepNesting() {
        server.limit("nesting", 3);
        ExecuteXml chain = ExecuteXml.of("Twice").layer("table", "rain");
        for (int depth = 1; depth < 3; depth++) {
            chain = ExecuteXml.of("Twice").chained("table", "text/csv", chain);
        }
        assertThat(server.client().post(chain).outputText("result")).isEqualTo("v\n168\n");
        assertThat(server.client()
                        .post(ExecuteXml.of("Twice").chained("table", "text/csv", chain))
                        .error())
                .contains("ISOHYET_LIMIT_NESTING");
        assertThat(server.client().post("<a>".repeat(100) + "</a>".repeat(100)).error())
                .contains("ISOHYET_LIMIT_NESTING");
    }

    @Test
    void aPageCannotRunScriptOnTheServersOrigin() {
        ExecuteXml page = ExecuteXml.of("Echo").literal("text", "<script></script>");
        Answer raw = server.client().post(page.raw("page", "text/html"));
        Answer stored = server.client()
                .get(server.client().post(page.output("page", "", true)).reference("page"));
        for (Answer answer : List.of(raw, stored)) {
            assertThat(answer.header("Content-Type")).startsWith("text/html");
            assertThat(answer.header("Content-Security-Policy")).startsWith("sandbox; default-src 'none'");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
    }

    @Test
    void aBugIsNotDescribedToTheClient() {
        Answer answer = server.client().wps("request=Execute&identifier=precip:Broken&RawDataOutput=result");
        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.error()).contains("log").doesNotContain("private");
    }
}
