package org.geoserver.gwc;

/** The tile cache. */
public abstract class GWC {
    public native boolean tileLayerExists(String name);

    public native void truncate(String name);
}
