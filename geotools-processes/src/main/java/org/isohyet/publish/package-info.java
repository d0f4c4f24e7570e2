/** Turning a result into a named, styled map layer, on whichever server is hosting the process. */
@NullMarked
package org.isohyet.publish;

import org.jspecify.annotations.NullMarked;
