/** The {@code precip} processes as GeoServer's WPS sees them, and the formats that carry their data. */
@NullMarked
package org.isohyet.geoserver.wps;

import org.jspecify.annotations.NullMarked;
