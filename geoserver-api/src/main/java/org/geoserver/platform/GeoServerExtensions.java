package org.geoserver.platform;

import java.util.List;

/** Finds beans and settings. */
public abstract class GeoServerExtensions {
    public static native <T> T bean(Class<T> type);

    public static native <T> List<T> extensions(Class<T> type);

    public static native String getProperty(String name);
}
