package org.isohyet.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.publish.Publication;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.server.store.LayerStore;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small layers whose every value is known, around Phoenix. */
public final class SampleLayers {
    /** Text that would be markup, or would not be XML at all, if it were not escaped. */
    public static final String AWKWARD = "<script>alert(\"é & 雨\")</script> ]]> 'x'";

    /** One-degree cells from 114W to 110W and 32N to 34N. */
    public static final Surface STORM = Surface.of(
                    new Grid(GeoToolsCrs.epsg(4269), new Bounds(-114, 32, -110, 34), 4, 2),
                    new float[] {0, 2.41f, 2.41f, 5, 0, Float.NaN, 1, 5},
                    Unit.INCHES)
            .withProvenance(Provenance.NONE.with("variogram", "nugget(0.05)"));

    private SampleLayers() {}

    /** Publishes storm, bands, basins, isohyets and gauges. */
    public static LayerStore in(Path folder) {
        LayerStore store = LayerStore.open(folder);
        Table levels = Table.withColumns("level", "label", "closed_low")
                .unit(Unit.INCHES, "level")
                .row(2.0, "2", true)
                .build("lines");
        Table bands = Table.withColumns("lower", "upper", "label")
                .unit(Unit.INCHES, "lower", "upper")
                .row(1.0, 2.0, "1-2")
                .row(2.0, 3.0, "2-3")
                .build("bands");
        Table gauges = Table.withColumns("name", "1 \"day\" (in)")
                .row(AWKWARD, 0.0)
                .row("007", 2.5)
                .row("Silent", null)
                .build("gauges");
        store.publishAll(
                List.of(
                        Publication.of(
                                "gauges",
                                "Gauges",
                                features(gauges, "POINT(-113.5 33.5)", "POINT(-112.07 33.45)", "POINT(-111 32.5)")),
                        Publication.of("storm", "Storm", STORM).describedAs("Two rows of four cells."),
                        Publication.of(
                                "isohyets",
                                "Isohyets",
                                features(levels, "LINESTRING(-113 33,-113 33.8,-111 33.8,-111 33,-113 33)")),
                        Publication.of("bands", "Bands", features(bands, box(-114, -112), box(-112, -110))),
                        Publication.of(
                                "basins",
                                AWKWARD,
                                features(Table.withColumns("name").row(AWKWARD).build("basins"), box(-113, -111)))),
                Run.unwatched());
        return store;
    }

    /** The address of a server, without its last slash. */
    public static String base(URI url) {
        return url.toString().replaceFirst("/$", "");
    }

    private static String box(int west, int east) {
        return "POLYGON((W 32,E 32,E 34,W 34,W 32))".replace("W", "" + west).replace("E", "" + east);
    }

    /** Features in WGS 84. */
    public static Features features(Table table, String... wkt) {
        List<Geometry> shapes = new ArrayList<>();
        try {
            for (String text : wkt) {
                shapes.add(new WKTReader().read(text));
            }
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
        return Features.of(table, shapes, GeoToolsCrs.wgs84());
    }
}
