/** Design storms: a basin's T-year storm, where it does most harm, its depth against area, and its rain against time. */
@NullMarked
package org.isohyet.design;

import org.jspecify.annotations.NullMarked;
