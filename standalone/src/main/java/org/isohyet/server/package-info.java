/** The embedded server: Jetty, who may do what, and the files of the map page. */
@NullMarked
package org.isohyet.server;

import org.jspecify.annotations.NullMarked;
