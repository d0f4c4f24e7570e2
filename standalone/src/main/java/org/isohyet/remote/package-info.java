/** Publishing to a server elsewhere. */
@NullMarked
package org.isohyet.remote;

import org.jspecify.annotations.NullMarked;
