package org.isohyet.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The cells of a raster that have data, for clipping lines and polygons to. */
final class Footprint {
    private final Surface surface;
    private final GeometryFactory factory;
    private @Nullable PreparedGeometry outline;

    Footprint(Surface surface, GeometryFactory factory) {
        this.surface = surface;
        this.factory = factory;
    }

    /** The stretches of a traced ring, in columns and rows, that cross cells with data; they keep its direction. */
    List<Coordinate[]> clip(Coordinate[] ring) {
        List<CoordinateList> stretches = new ArrayList<>();
        boolean open = false;
        for (int i = 1; i < ring.length; i++) {
            Coordinate start = ring[i - 1];
            for (Coordinate end : cutAtCellBorders(ring[i - 1], ring[i])) {
                boolean inside = !Float.isNaN(RingTracer.cell(
                        surface, (int) Math.round((start.x + end.x) / 2), (int) Math.round((start.y + end.y) / 2)));
                if (inside && !open) {
                    stretches.add(new CoordinateList(new Coordinate[] {start}));
                }
                if (inside) {
                    extend(stretches.get(stretches.size() - 1), end, open && !start.equals2D(ring[i - 1]));
                }
                open = inside;
                start = end;
            }
        }
        if (open && stretches.size() > 1 && stretches.get(0).getCoordinate(0).equals2D(ring[0])) {
            stretches.get(stretches.size() - 1).add(stretches.get(0).toCoordinateArray(), false);
            stretches.remove(0);
        }
        return stretches.stream()
                .map(CoordinateList::toCoordinateArray)
                .filter(line -> line.length > 1)
                .toList();
    }

    /** A cut with data on both sides of it is no corner, so the next point takes its place. */
    private static void extend(CoordinateList stretch, Coordinate end, boolean pastNeedlessCut) {
        if (pastNeedlessCut && stretch.size() > 1) {
            stretch.remove(stretch.size() - 1);
        }
        stretch.add(end, false);
    }

    /** The ends of the pieces of a segment that lies between four centres: up to two cuts, then its own end. */
    private static List<Coordinate> cutAtCellBorders(Coordinate a, Coordinate b) {
        double acrossX = (Math.floor((a.x + b.x) / 2) + 0.5 - a.x) / (b.x - a.x);
        double acrossY = (Math.floor((a.y + b.y) / 2) + 0.5 - a.y) / (b.y - a.y);
        List<Coordinate> ends = new ArrayList<>(3);
        for (double along : new double[] {Math.min(acrossX, acrossY), Math.max(acrossX, acrossY)}) {
            if (along > 0 && along < 1) {
                ends.add(new Coordinate(a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)));
            }
        }
        ends.add(b);
        return ends;
    }

    /** The part of a polygon, in the raster's CRS, that has data. */
    Stream<Polygon> clip(Polygon polygon) {
        if (outline == null) {
            outline = PreparedGeometryFactory.prepare(union());
        }
        Geometry kept = outline.containsProperly(polygon)
                ? polygon
                : OverlayNGRobust.overlay(polygon, outline.getGeometry(), OverlayNG.INTERSECTION);
        return IntStream.range(0, kept.getNumGeometries())
                .mapToObj(kept::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast);
    }

    private Geometry union() {
        Grid grid = surface.grid();
        List<Geometry> runs = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            int first = 0;
            for (int column = 0; column <= grid.columns(); column++) {
                if (Float.isNaN(RingTracer.cell(surface, column, row))) {
                    if (column > first) {
                        runs.add(factory.toGeometry(new Envelope(
                                grid.x(first - 0.5), grid.x(column - 0.5), grid.y(row + 0.5), grid.y(row - 0.5))));
                    }
                    first = column + 1;
                }
            }
        }
        return OverlayNGRobust.union(runs);
    }
}
