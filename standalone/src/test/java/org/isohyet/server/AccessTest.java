package org.isohyet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.isohyet.publish.Publication;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.server.store.LayerStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
    private static final ServerOptions LOCAL = ServerOptions.loopback(0);

    @TempDir
    Path folder;

    /** Tries to delete a layer with headers written by hand, as a browser would send them; PORT is the server's. */
    private int delete(ServerOptions options, String headers) throws IOException {
        LayerStore store = LayerStore.open(folder);
        store.publish(Publication.of("storm", "Storm", SampleLayers.STORM), Run.unwatched());
        try (EmbeddedServer server = EmbeddedServer.start(store, options);
                Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
            String all = (headers.contains("Host:") ? "" : "Host: localhost:PORT|") + "Connection: close|" + headers;
            String request = "DELETE /layers/storm HTTP/1.1\r\n"
                    + all.replace("PORT", "" + server.url().getPort()).replace("|", "\r\n") + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            int status = Integer.parseInt(
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).substring(9, 12));
            assertThat(store.layer("storm").isEmpty()).isEqualTo(status == 200);
            return status;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "User-Agent: QGIS,200",
        "Host: [::1]:PORT,200",
        "Origin: http://localhost:PORT|Sec-Fetch-Site: same-origin,200",
        "Referer: http://localhost:PORT/?a=b c,200",
        "Origin: http://other.example,403",
        "Origin: http://localhost:1,403",
        "Origin: null,403",
        "Referer: http://other.example/localhost:PORT,403",
        "Sec-Fetch-Site: cross-site,403",
        "Sec-Fetch-Site: same-site,403",
        "Sec-Fetch-Site: none,403",
        "Host: other.example:PORT|Origin: http://other.example:PORT|Sec-Fetch-Site: same-origin,403",
        "Host: 127.0.0.1.other.example:PORT,403"
    })
    void onLoopbackOnlyAnotherSiteIsRefused(String headers, int status) throws IOException {
        assertThat(delete(LOCAL, headers)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        ",User-Agent: QGIS,403",
        "secret,User-Agent: QGIS,401",
        "secret,Authorization: Bearer secre,401",
        "secret,Authorization: Basic !,401",
        "secret,Authorization: Bearer secret,200",
        "secret,Authorization: Basic bWU6c2VjcmV0,200",
        "secret,Authorization: Basic bWU6c2VjcmV0|Origin: http://other.example,403"
    })
    void beyondLoopbackTheTokenIsNeeded(String token, String headers, int status) throws IOException {
        assertThat(delete(LOCAL.withBind("0.0.0.0").withToken(token), headers)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({",403", "secret,200"})
    void behindAProxyTheTokenIsNeeded(String token, int status) throws IOException {
        ServerOptions options =
                LOCAL.withPublicUrl(URI.create("https://rain.example/maps")).withToken(token);
        assertThat(delete(options, "Host: rain.example|Origin: https://rain.example|Authorization: Bearer secret"))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "https://Data.example/a,true",
        "http://one.example:81/a,true",
        "http://one.example/a,false",
        "ftp://data.example/a,false",
        "http://data.example@other.example/a,false",
        "http://data.example.other.example/a,false",
        "file:///a,false"
    })
    void onlyListedHostsMayBeFetched(URI address, boolean allowed) {
        assertThat(new Access(LOCAL.withFetchHosts(List.of("data.example", "one.example:81")), true).mayFetch(address))
                .isEqualTo(allowed);
    }

    @Test
    void aPortInUseIsExplained() {
        LayerStore store = LayerStore.open(folder);
        try (EmbeddedServer first = EmbeddedServer.start(store, LOCAL)) {
            ServerOptions same = ServerOptions.loopback(first.url().getPort());
            assertThatThrownBy(() -> EmbeddedServer.start(store, same))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Another program");
        }
    }
}
