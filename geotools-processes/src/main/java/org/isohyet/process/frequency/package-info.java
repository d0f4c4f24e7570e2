/** The processes that estimate rare depths at gauges. */
@NullMarked
package org.isohyet.process.frequency;

import org.jspecify.annotations.NullMarked;
