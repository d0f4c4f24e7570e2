/** JMH benchmarks, run by {@code benchmarks/run}. */
@NullMarked
package org.isohyet.benchmarks;

import org.jspecify.annotations.NullMarked;
