/** Layers kept as plain files in one folder. */
@NullMarked
package org.isohyet.server.store;

import org.jspecify.annotations.NullMarked;
