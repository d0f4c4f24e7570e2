package org.isohyet.server.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.publish.Publication;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.table.Table;

/** Another process, which replaces the layer {@code storm} with rasters of one value, and with features, in turn. */
final class OtherProcess {
    static final int SIDE = 300;

    private OtherProcess() {}

    /** Noise in all but the first and last cells keeps the file from being compressed to nothing. */
    static Publication raster(int value) {
        Random random = new Random(value);
        float[] cells = new float[SIDE * SIDE];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = value + (i == 0 || i == cells.length - 1 ? 0 : random.nextFloat());
        }
        Grid grid = new Grid(GeoToolsCrs.wgs84(), new Bounds(0, 0, 1, 1), SIDE, SIDE);
        return Publication.of("storm", "Version " + value, Surface.of(grid, cells, Unit.INCHES))
                .replacing(true);
    }

    static Publication points(int value) {
        Table table = Table.withColumns("name").row("Version " + value).build("points");
        return Publication.of(
                        "storm", "Version " + value, org.isohyet.server.SampleLayers.features(table, "POINT(1 1)"))
                .replacing(true);
    }

    static List<String> command(Path folder, int count) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                OtherProcess.class.getName(),
                folder.toString(),
                "" + count);
    }

    public static void main(String[] arguments) {
        LayerStore store = LayerStore.open(Path.of(arguments[0]));
        for (int i = 1; i <= Integer.parseInt(arguments[1]); i++) {
            store.publish(i % 3 == 0 ? points(i) : raster(i), Run.unwatched());
            System.out.println(i);
        }
    }
}
