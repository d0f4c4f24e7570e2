package org.geoserver.catalog;

/** Several layers under one name. */
public interface LayerGroupInfo {}
