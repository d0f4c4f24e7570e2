package org.isohyet.server;

import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.isohyet.server.store.LayerStore;
import org.isohyet.server.wps.Caller;

/** Applies the access policy to each WPS request. */
final class Callers implements Function<Request, Caller> {
    private static final Pattern DOWNLOAD = Pattern.compile(".*/layers/([\\w-]+)(?:\\.(?:tif|geojson|csv|gml))?");

    private final LayerStore store;
    private final Access access;

    Callers(LayerStore store, Access access) {
        this.store = store;
        this.access = access;
    }

    @Override
    public Caller apply(Request request) {
        return new Caller(
                URI.create(access.baseUrl(request) + "wps"),
                access.host(request, store),
                access::mayFetch,
                path -> Optional.of(DOWNLOAD.matcher(path))
                        .filter(Matcher::matches)
                        .map(found -> found.group(1)));
    }
}
