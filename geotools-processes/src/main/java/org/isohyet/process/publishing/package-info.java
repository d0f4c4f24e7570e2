/** The processes that make layers and reports. */
@NullMarked
package org.isohyet.process.publishing;

import org.jspecify.annotations.NullMarked;
