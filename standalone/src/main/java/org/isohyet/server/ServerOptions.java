package org.isohyet.server;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How the server is to run.
 *
 * @param bind the address to listen on
 * @param port the port, or 0 for any that is free
 * @param token what a caller must present to publish or delete; without one, only a loopback server allows either
 * @param fetchHosts the hosts, as {@code name} or {@code name:port}, from which a request's inputs may be fetched
 * @param publicUrl the address by which clients reach it, where that is a proxy's
 */
public record ServerOptions(
        String bind,
        int port,
        @Nullable String token,
        List<String> fetchHosts,
        @Nullable URI publicUrl) {
    private static final int LAST_PORT = 65_535;

    /** Refuses an impossible port, a blank token, or a public address that is not HTTP. */
    public ServerOptions {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException(port + " is not a port. Use 1 to " + LAST_PORT + ", or 0 for any that is free.");
        }
        if (token != null && token.isBlank()) {
            throw new InputException("The token is blank. Give a long random one, or none.");
        }
        if (publicUrl != null
                && (publicUrl.getHost() == null || !publicUrl.toString().matches("https?://[^?#]+"))) {
            throw new InputException(publicUrl + " is not a web address. Write it like https://example.org/rain/.");
        }
        fetchHosts = fetchHosts.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** For this machine alone, with no token, fetching nothing. */
    public static ServerOptions loopback(int port) {
        return new ServerOptions("127.0.0.1", port, null, List.of(), null);
    }

    /** The same, listening on another address. */
    public ServerOptions withBind(String address) {
        return new ServerOptions(address, port, token, fetchHosts, publicUrl);
    }

    /** The same, with a token or none. */
    public ServerOptions withToken(@Nullable String secret) {
        return new ServerOptions(bind, port, secret, fetchHosts, publicUrl);
    }

    /** The same, allowed to fetch inputs from these hosts. */
    public ServerOptions withFetchHosts(List<String> hosts) {
        return new ServerOptions(bind, port, token, hosts, publicUrl);
    }

    /** The same, behind a proxy at this address, or behind none. */
    public ServerOptions withPublicUrl(@Nullable URI url) {
        return new ServerOptions(bind, port, token, fetchHosts, url);
    }

    @Override
    public String toString() {
        return bind + ":" + port;
    }
}
