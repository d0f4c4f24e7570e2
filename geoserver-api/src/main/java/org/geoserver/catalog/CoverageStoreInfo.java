package org.geoserver.catalog;

/** A source of rasters. */
public interface CoverageStoreInfo extends StoreInfo {
    void setURL(String url);
}
