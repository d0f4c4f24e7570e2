/**
 * The processes as GeoTools finds them, and conversion between GeoTools' coverages and feature collections and our own
 * rasters and tables.
 */
@NullMarked
package org.isohyet.geotools;

import org.jspecify.annotations.NullMarked;
