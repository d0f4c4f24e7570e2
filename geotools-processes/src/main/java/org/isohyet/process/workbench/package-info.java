/** The processes that give a web map what it can draw without a published layer. */
@NullMarked
package org.isohyet.process.workbench;

import org.jspecify.annotations.NullMarked;
