package org.isohyet.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Crs;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Gives the rows of a table their places, from its geometry or its coordinate columns. */
public final class Locations {
    private Locations() {}

    /**
     * The table as features.
     *
     * @param crs the CRS that the user says the coordinates are in; longitude and latitude need none
     */
    public static Features of(Table table, @Nullable Crs crs, Run run) {
        if (table instanceof Features features) {
            return crs == null ? features : Features.of(features, features.geometries(), crs);
        }
        boolean projected =
                crs != null && !crs.isGeographic() && table.find("x", "easting").isPresent();
        Optional<Column> longitude = projected ? Optional.empty() : table.find("lon", "longitude");
        if (longitude.isEmpty() && crs == null) {
            throw new InputException(
                    table.name() + " has no lon and lat columns. For x and y, give their CRS, or planar.");
        }
        double[] x = table.numbers(
                longitude.or(() -> table.find("easting")).map(Column::name).orElse("x"));
        double[] y = table.numbers((longitude.isPresent() ? table.find("lat", "latitude") : table.find("northing"))
                .map(Column::name)
                .orElse("y"));
        GeometryFactory factory = new GeometryFactory();
        List<Point> points = IntStream.range(0, table.size())
                .mapToObj(i -> Double.isNaN(x[i] + y[i])
                        ? factory.createPoint()
                        : factory.createPoint(new Coordinate(x[i], y[i])))
                .toList();
        return Features.of(table, points, crs == null ? GeoToolsCrs.wgs84() : crs);
    }
}
