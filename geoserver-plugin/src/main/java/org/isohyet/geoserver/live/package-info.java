/** Maps that are computed as they are asked for, by an SLD rendering transformation. */
@NullMarked
package org.isohyet.geoserver.live;

import org.jspecify.annotations.NullMarked;
