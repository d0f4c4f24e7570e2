/** The list of every process. */
@NullMarked
package org.isohyet.process.catalogue;

import org.jspecify.annotations.NullMarked;
