package org.geoserver.ows;

import org.geoserver.platform.Operation;

/** An OGC request under way. */
public abstract class Request {
    public native Operation getOperation();
}
