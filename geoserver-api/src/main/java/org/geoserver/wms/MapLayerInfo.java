package org.geoserver.wms;

import org.geoserver.catalog.ResourceInfo;

/** A layer of a map. */
public abstract class MapLayerInfo {
    public native ResourceInfo getResource();
}
