package example;

import java.io.IOException;
import java.nio.file.Path;
import org.isohyet.gauge.Gauges;
import org.isohyet.ground.Bounds;
import org.isohyet.io.Formats;
import org.isohyet.io.Locations;
import org.isohyet.io.Source;
import org.isohyet.kriging.Kriging;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;

/** Kriges one column of a gauge table to a GeoTIFF. The arguments are the table, the column and the output file. */
public final class KrigeGauges {
    private KrigeGauges() {}

    public static void main(String[] arguments) throws IOException {
        Run run = Run.unwatched();
        Table table = Formats.read(Source.of(Path.of(arguments[0])), Table.class, run);
        Features points = Locations.of(table, null, run);
        String column = arguments[1];
        Gauges gauges =
                Gauges.of(points, points.depths(column), points.column(column).unit(), run);
        Grid grid = new Grid(gauges.crs(), Bounds.parse("-113.5,31,-109,35.5"), 180, 180);
        Surface depths = Kriging.of(gauges).onto(grid, run).estimate();
        Formats.save(depths, Path.of(arguments[2]));
        run.report().forEach(System.out::println);
    }
}
