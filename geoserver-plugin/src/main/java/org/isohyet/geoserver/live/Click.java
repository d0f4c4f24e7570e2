package org.isohyet.geoserver.live;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isohyet.ground.Position;
import org.isohyet.run.Data;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/**
 * A click on the centre of one pixel of a map.
 *
 * @param reach how far off a line may be, in pixels
 */
record Click(Grid map, int column, int row, int reach) {
    /** A raster's cell there, or the features within reach, the nearest first. It has no rows if there is nothing. */
    Table on(Data drawn, int most) {
        Position centre = map.centre(row * map.columns() + column);
        double[] place = {centre.x(), centre.y()};
        return drawn instanceof Surface raster ? cell(raster, place) : near((Features) drawn, place, most);
    }

    private Table cell(Surface raster, double[] place) {
        map.crs().transform(place, raster.grid().crs());
        int index = raster.grid().indexOf(place[0], place[1]);
        // Through text, so that 2.41 in single precision is not reported as 2.4100000858.
        double value = index < 0 ? Double.NaN : Double.parseDouble(Float.toString(raster.get(index)));
        Table cell = Table.withColumns("value")
                .row(value)
                .build(raster.name())
                .with(Column.of("unit", List.of(raster.unit().symbol())));
        return Double.isNaN(value) ? cell.select(new int[0]) : cell;
    }

    private Features near(Features drawn, double[] place, int most) {
        Features features = drawn.in(map.crs());
        Point point = new GeometryFactory().createPoint(new Coordinate(place[0], place[1]));
        double[] distances = features.geometries().stream()
                .mapToDouble(shape -> shape.isEmpty() ? Double.POSITIVE_INFINITY : shape.distance(point))
                .toArray();
        double limit = reach * Math.max(map.cellWidth(), map.cellHeight());
        return features.select(IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray());
    }
}
