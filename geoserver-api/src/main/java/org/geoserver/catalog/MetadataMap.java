package org.geoserver.catalog;

import java.io.Serializable;
import java.util.Map;

/** Free names and values, saved with an entry. */
public abstract class MetadataMap implements Map<String, Serializable> {
    @Override
    public native Serializable get(Object key);

    @Override
    public native Serializable put(String key, Serializable value);
}
