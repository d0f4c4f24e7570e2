package org.geoserver.catalog;

/** A workspace. */
public interface WorkspaceInfo {
    void setName(String name);
}
