package org.geoserver.catalog;

import java.io.Serializable;
import java.util.Map;

/** A source of data. */
public interface StoreInfo {
    String getName();

    void setType(String type);

    void setDescription(String description);

    Map<String, Serializable> getConnectionParameters();

    MetadataMap getMetadata();
}
