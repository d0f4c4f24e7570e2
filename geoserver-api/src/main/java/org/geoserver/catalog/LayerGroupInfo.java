package org.geoserver.catalog;

import java.util.List;

/** Several layers under one name. */
public interface LayerGroupInfo {
    String prefixedName();

    List<LayerInfo> layers();
}
