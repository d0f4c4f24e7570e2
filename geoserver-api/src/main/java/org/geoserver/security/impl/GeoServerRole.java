package org.geoserver.security.impl;

/** A role. */
public class GeoServerRole {
    public GeoServerRole(String name) {}
}
