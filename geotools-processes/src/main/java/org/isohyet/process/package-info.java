/**
 * How a process is declared, once, for every host. See {@link org.isohyet.process.Task} to write one and
 * {@link org.isohyet.process.Declaration} to run one.
 */
@NullMarked
package org.isohyet.process;

import org.jspecify.annotations.NullMarked;
