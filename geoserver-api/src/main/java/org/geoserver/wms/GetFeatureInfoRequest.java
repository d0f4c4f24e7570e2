package org.geoserver.wms;

/** A parsed GetFeatureInfo. */
public abstract class GetFeatureInfoRequest {
    public native GetMapRequest getGetMapRequest();
}
