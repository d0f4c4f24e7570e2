/**
 * WPS 1.0.0, generated from the process declarations. Where the standard leaves room it does as GeoServer does, so that
 * one request works on both. {@link org.isohyet.server.wps.WpsHandler} is the way in.
 */
@NullMarked
package org.isohyet.server.wps;

import org.jspecify.annotations.NullMarked;
