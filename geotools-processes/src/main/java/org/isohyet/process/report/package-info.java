/** Results put before people: a study's report as one printable page, and a layer's style for QGIS. */
@NullMarked
package org.isohyet.process.report;

import org.jspecify.annotations.NullMarked;
