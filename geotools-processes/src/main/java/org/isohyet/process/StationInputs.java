package org.isohyet.process;

import org.geotools.process.factory.DescribeParameter;
import org.isohyet.gauge.Gauges;
import org.isohyet.ground.Crs;
import org.isohyet.io.Locations;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.jspecify.annotations.Nullable;

/** The inputs that name a table of gauges and the column of their readings. */
public record StationInputs(
        @DescribeParameter(
                name = "stations",
                description = "Gauges: a table with coordinate columns, or a point layer.")
        Table stations,

        @DescribeParameter(name = "value", description = "The column of readings. A blank is missing, never zero.")
        String value,

        @DescribeParameter(
                name = "crs",
                description =
                        "The CRS of the gauges' coordinates, such as EPSG:2223, or planar for bare x and y. Longitude and latitude need none.")
        @Nullable
        Crs crs,

        @DescribeParameter(
                name = "unit",
                description = "The unit of the readings, in or mm, where the column's name does not give it.")
        @Nullable
        Unit unit) {

    /** Every row of the table, at its place. */
    public Features located(Run run) {
        return Locations.of(stations, crs, run);
    }

    /** The unit of the readings. A stated unit that contradicts the column's own is an error. */
    public Unit valueUnit() {
        Unit own = stations.column(value).unit();
        if (unit != null && own.isKnown() && !own.equals(unit)) {
            throw new InputException(stations.name() + ": column \"" + value + "\" is in " + own.inWords()
                            + ", but the unit was given as " + unit.inWords()
                            + ". Leave the unit out, or rename the column.")
                    .forInput("unit");
        }
        return unit == null ? own : unit;
    }

    /** The rows of {@link #located} that have a depth. */
    public Gauges depths(Features located, Run run) {
        return Gauges.of(located, located.depths(value), valueUnit(), run);
    }
}
