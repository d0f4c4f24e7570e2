package org.isohyet.server.wps;

import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isohyet.process.Host;

/**
 * What the server lets one request do. It is settled when the request arrives, since a job may outlive its request.
 *
 * @param endpoint the address of this WPS as the client sees it, with no query
 * @param host the layers, and a publisher that refuses if this caller may not publish
 * @param mayFetch whether the operator allows an address to be fetched
 * @param layerAt the name of the layer that a path on this server downloads
 */
public record Caller(URI endpoint, Host host, Predicate<URI> mayFetch, Function<String, Optional<String>> layerAt) {

    String statusUrl(String job) {
        return endpoint + "?service=WPS&version=1.0.0&request=GetExecutionStatus&executionId=" + job;
    }

    String resultUrl(String job, String file) {
        return endpoint + "?service=WPS&version=1.0.0&request=GetExecutionResult&executionId=" + job + "&outputId="
                + file;
    }
}
