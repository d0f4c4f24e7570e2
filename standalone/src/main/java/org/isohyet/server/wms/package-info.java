/** WMS 1.3.0 and 1.1.1 over the layers of a store. */
@NullMarked
package org.isohyet.server.wms;

import org.jspecify.annotations.NullMarked;
