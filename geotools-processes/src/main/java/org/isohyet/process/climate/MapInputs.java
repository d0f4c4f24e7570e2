package org.isohyet.process.climate;

import org.geotools.process.factory.DescribeParameter;
import org.isohyet.process.kriging.GridInputs;
import org.jspecify.annotations.Nullable;

/** The inputs that say which column of a gauge layer is mapped, and on what grid. */
record MapInputs(
        @DescribeParameter(name = "mapValue", description = "The column of the gauge layer to map.") @Nullable
        String value,

        GridInputs grid) {}
