package org.geoserver.catalog;

/** How a resource's own CRS relates to the one it declares. */
public enum ProjectionPolicy {
    FORCE_DECLARED,
    REPROJECT_TO_DECLARED
}
