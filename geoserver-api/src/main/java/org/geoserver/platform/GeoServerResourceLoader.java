package org.geoserver.platform;

import java.io.File;

/** The data directory. */
public abstract class GeoServerResourceLoader {
    public native File getBaseDirectory();
}
