/** What the tests of every module need from outside the build. Never shipped. */
@NullMarked
package org.isohyet.testing;

import org.jspecify.annotations.NullMarked;
