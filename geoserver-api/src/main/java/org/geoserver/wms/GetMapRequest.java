package org.geoserver.wms;

import java.util.List;
import org.geotools.api.style.Style;

/** A parsed GetMap. */
public abstract class GetMapRequest {
    public native List<Style> getStyles();
}
