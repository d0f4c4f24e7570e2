/** The processes that turn gauges into grids. */
@NullMarked
package org.isohyet.process.kriging;

import org.jspecify.annotations.NullMarked;
