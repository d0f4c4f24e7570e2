package org.geoserver.ows;

/** Routes OGC requests. */
public abstract class Dispatcher {
    public static final ThreadLocal<Request> REQUEST = new ThreadLocal<>();
}
