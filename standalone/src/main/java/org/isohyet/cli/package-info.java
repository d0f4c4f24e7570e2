/** The command line: one command for each process, made from its declaration, and the commands that serve layers. */
@NullMarked
package org.isohyet.cli;

import org.jspecify.annotations.NullMarked;
