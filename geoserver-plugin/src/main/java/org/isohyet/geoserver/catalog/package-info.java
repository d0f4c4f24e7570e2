/** GeoServer's catalog as a source of inputs and a place for results, styles and the map page. */
@NullMarked
package org.isohyet.geoserver.catalog;

import org.jspecify.annotations.NullMarked;
