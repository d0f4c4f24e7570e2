package org.isohyet.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isohyet.gauge.Gauges;
import org.isohyet.ground.LocalPlane;
import org.isohyet.ground.Reprojection;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/**
 * Stand-ins for the study's sub-basins, whose outlines were never published: all ground near the gauges goes to the
 * sub-basin of its nearest gauge.
 */
final class SubBasinSketch {
    private static final double MARGIN_METRES = 10_000;
    private static final String NOTE =
            "Approximate: the ground nearest to this sub-basin's gauges. Not a watershed boundary.";

    private SubBasinSketch() {}

    static Features of(Features gauges, String membership) {
        LocalPlane plane = LocalPlane.at(Gauges.position(gauges, 0), gauges.crs());
        GeometryFactory factory = new GeometryFactory();
        Geometry sites = Reprojection.mapped(factory.buildGeometry(gauges.geometries()), plane::toPlane);
        Geometry extent = sites.convexHull().buffer(MARGIN_METRES);
        VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
        voronoi.setSites(sites);
        voronoi.setClipEnvelope(extent.getEnvelopeInternal());
        Geometry cells = voronoi.getDiagram(factory);
        List<Coordinate> rows = List.of(sites.getCoordinates());
        Map<String, List<Geometry>> members = new TreeMap<>();
        for (int i = 0; i < cells.getNumGeometries(); i++) {
            Geometry cell = cells.getGeometryN(i);
            String subBasin = gauges.column(membership).text(rows.indexOf((Coordinate) cell.getUserData()));
            members.computeIfAbsent(subBasin, key -> new ArrayList<>()).add(cell);
        }
        TableBuilder table = Table.withColumns("name", "note");
        List<Geometry> outlines = new ArrayList<>();
        members.forEach((subBasin, own) -> {
            table.row("Sub-basin " + subBasin + " (approx.)", NOTE);
            outlines.add(Reprojection.mapped(OverlayNGRobust.union(own).intersection(extent), plane::fromPlane));
        });
        return Features.of(table.build("gila_sub_basins.geojson"), outlines, gauges.crs());
    }
}
