package org.geoserver.platform;

/** A parsed request. */
public abstract class Operation {
    public native String getId();

    public native Object[] getParameters();
}
