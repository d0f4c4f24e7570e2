package org.isohyet.process.kriging;

import org.geotools.process.factory.DescribeParameter;
import org.isohyet.kriging.Block;
import org.isohyet.kriging.Kriging;
import org.isohyet.quantity.Distance;
import org.jspecify.annotations.Nullable;

/** The inputs that turn estimates at points into means over squares. */
record BlockInputs(
        @DescribeParameter(
                name = "block",
                description =
                        "Estimate the mean over a square with this side, such as 10km, about each place, and not the value at the point.")
        @Nullable
        Distance side,

        @DescribeParameter(
                name = "blockRule",
                description = "How the 4 by 4 points that stand for a block are placed.",
                defaultValue = "gauss")
        Block.Rule rule) {

    Kriging applyTo(Kriging kriging) {
        return side == null ? kriging : kriging.with(new Block(side, rule));
    }
}
