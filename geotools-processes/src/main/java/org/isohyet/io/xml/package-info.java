/** XML for the readers of GML, KML and workbooks, with no document type and no external entity. */
@NullMarked
package org.isohyet.io.xml;

import org.jspecify.annotations.NullMarked;
