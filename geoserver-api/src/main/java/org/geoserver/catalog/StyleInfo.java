package org.geoserver.catalog;

/** A style. */
public interface StyleInfo {
    String getName();

    void setName(String name);

    void setFilename(String name);

    MetadataMap getMetadata();
}
