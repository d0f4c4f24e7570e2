package org.geoserver.catalog;

/** A workspace's XML namespace. */
public interface NamespaceInfo {
    void setPrefix(String prefix);

    String getURI();

    void setURI(String uri);
}
