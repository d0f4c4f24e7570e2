/** Tests that speak only HTTP, to the embedded server or, with {@code -Dgeoserver.url=}, to a GeoServer. */
@NullMarked
package org.isohyet.blackbox;

import org.jspecify.annotations.NullMarked;
