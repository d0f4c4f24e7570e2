/** The processes that describe when it rains and how moist the air is. */
@NullMarked
package org.isohyet.process.climate;

import org.jspecify.annotations.NullMarked;
