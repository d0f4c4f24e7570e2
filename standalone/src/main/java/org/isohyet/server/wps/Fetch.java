package org.isohyet.server.wps;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;
import org.isohyet.run.Run;
import org.isohyet.server.wps.Execute.Link;

/** Fetches an input from another server, if the operator allows it and every address that it redirects to. */
final class Fetch {
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int KEEPS_METHOD = 307;
    private static final int OK = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long CANCEL_CHECK_MILLIS = 100;

    private Fetch() {}

    /** Made on first use, since most servers never fetch. */
    private static final class Client {
        static final HttpClient SHARED = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(PATIENCE)
                .build();
    }

    static boolean isHttp(URI address) {
        return String.valueOf(address.getScheme()).matches("(?i)https?");
    }

    static void check(URI address, Predicate<URI> allowed) {
        if (!isHttp(address) || address.getHost() == null) {
            throw new InputException(
                    address + " is not an http or https address. The server reads no files; send the data inline.");
        }
        if (!allowed.test(address)) {
            throw new InputException("This server may not fetch from " + address.getHost()
                    + ". Send the data inline, or ask its operator to start it with --allow-host "
                    + address.getHost() + ".");
        }
    }

    static byte[] bytes(Link first, Predicate<URI> allowed, Run run) {
        Link link = first;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            check(link.address(), allowed);
            Download download = new Download();
            HttpResponse<Void> response = exchange(link, download, run);
            Optional<String> location = response.headers().firstValue("Location");
            if (response.statusCode() == OK) {
                return download.bytes.toByteArray();
            }
            if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
                throw new InputException(link.address() + " answered with HTTP status " + response.statusCode() + ".");
            }
            link = redirected(link, location.get(), response.statusCode());
        }
        throw new InputException(first.address() + " redirects more than " + MOST_REDIRECTS + " times.");
    }

    private static Link redirected(Link link, String location, int status) {
        URI from = link.address();
        try {
            URI to = from.resolve(location);
            // Headers may hold credentials, which are for the server that they were addressed to.
            boolean sameServer = from.getScheme().equals(to.getScheme())
                    && from.getAuthority().equals(to.getAuthority());
            return new Link(to, status >= KEEPS_METHOD ? link.body() : null, sameServer ? link.headers() : Map.of());
        } catch (IllegalArgumentException e) {
            throw new InputException(from + " redirects to \"" + location + "\", which is not a URL.", e);
        }
    }

    private static HttpRequest request(Link link) {
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(link.address()).timeout(PATIENCE);
            String body = link.body();
            if (body != null) {
                request.header("Content-Type", "text/xml; charset=UTF-8")
                        .POST(HttpRequest.BodyPublishers.ofString(body));
            }
            link.headers().forEach(request::setHeader);
            return request.build();
        } catch (IllegalArgumentException e) {
            throw new InputException("The reference cannot be sent: " + e.getMessage() + ".", e);
        }
    }

    private static HttpResponse<Void> exchange(Link link, Download download, Run run) {
        CompletableFuture<HttpResponse<Void>> pending = Client.SHARED.sendAsync(request(link), head -> {
            download.announced =
                    head.headers().firstValueAsLong("Content-Length").orElse(0);
            return HttpResponse.BodySubscribers.ofByteArrayConsumer(chunk -> chunk.ifPresent(download::add));
        });
        try {
            while (true) {
                run.progress("Fetching from " + link.address().getHost(), 0);
                try {
                    HttpResponse<Void> response = pending.get(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS);
                    download.check();
                    return response;
                } catch (TimeoutException stillComing) {
                    download.check();
                }
            }
        } catch (ExecutionException e) {
            throw new InputException(link.address() + " could not be fetched: " + e.getCause() + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was cancelled.");
        } finally {
            pending.cancel(true);
        }
    }

    /** A body as it arrives; bytes past the limit are counted and not kept. */
    private static final class Download {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final long ceiling = Limit.REQUEST_BYTES.value();
        private volatile long announced;
        private long received;

        synchronized void add(byte[] chunk) {
            received += chunk.length;
            if (Math.max(announced, received) <= ceiling) {
                bytes.writeBytes(chunk);
            }
        }

        synchronized void check() {
            Limit.REQUEST_BYTES.check(Math.max(announced, received), "bytes in a fetched input");
        }
    }
}
