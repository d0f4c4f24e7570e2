/** The Gila River study, run through the same processes that a user would call. */
@NullMarked
package org.isohyet.demo;

import org.jspecify.annotations.NullMarked;
