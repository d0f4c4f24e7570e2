package org.geoserver.catalog;

import java.util.Set;

/** A resource with its styles. */
public interface LayerInfo {
    ResourceInfo getResource();

    StyleInfo getDefaultStyle();

    void setDefaultStyle(StyleInfo style);

    Set<StyleInfo> getStyles();
}
