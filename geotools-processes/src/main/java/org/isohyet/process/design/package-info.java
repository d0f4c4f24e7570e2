/** The processes that find, place and hand over a design storm. */
@NullMarked
package org.isohyet.process.design;

import org.jspecify.annotations.NullMarked;
