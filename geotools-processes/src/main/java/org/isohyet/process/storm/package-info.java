/** The processes that scale, move, contour and average a storm. */
@NullMarked
package org.isohyet.process.storm;

import org.jspecify.annotations.NullMarked;
