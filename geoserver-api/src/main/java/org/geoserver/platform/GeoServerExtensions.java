package org.geoserver.platform;

/** Finds beans and settings. */
public abstract class GeoServerExtensions {
    public static native <T> T bean(Class<T> type);

    public static native String getProperty(String name);
}
