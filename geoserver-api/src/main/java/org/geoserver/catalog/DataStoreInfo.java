package org.geoserver.catalog;

/** A source of features. */
public interface DataStoreInfo extends StoreInfo {}
