/** The processes that make and read precipitation-frequency maps. */
@NullMarked
package org.isohyet.process.atlas;

import org.jspecify.annotations.NullMarked;
