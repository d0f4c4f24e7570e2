package org.isohyet.geotools;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.document.Document;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Position;
import org.isohyet.io.Source;
import org.isohyet.run.Data;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Table;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** The values of process inputs and outputs, to and from the types that GeoTools programs use. */
public final class GeoToolsValues {
    private GeoToolsValues() {}

    /**
     * A coverage, feature collection, geometry, CRS, envelope or bytes as our own type; anything else as it is.
     *
     * @param name what to call a value that has no name of its own
     */
    public static Object toOwn(String name, Object value, Run run) {
        if (value instanceof GridCoverage2D coverage) {
            return Coverages.toStack(coverage, run);
        }
        if (value instanceof SimpleFeatureCollection features) {
            return SimpleFeatures.toTable(features, run);
        }
        if (value instanceof CoordinateReferenceSystem definition) {
            return GeoToolsCrs.of(definition);
        }
        if (value instanceof Envelope box) {
            return box instanceof ReferencedEnvelope placed
                            && GeoToolsCrs.isNorthFirst(placed.getCoordinateReferenceSystem())
                    ? new Bounds(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX())
                    : new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        }
        if (value instanceof Point point && !point.isEmpty()) {
            return new Position(point.getX(), point.getY());
        }
        return value instanceof byte[] bytes ? Source.of(name, bytes) : value;
    }

    /** A raster as a coverage, a table as a feature collection, a document as its text; anything else as it is. */
    public static Object toGeoTools(Object value) {
        if (value instanceof Surface surface) {
            return Coverages.toCoverage(surface);
        }
        if (value instanceof SurfaceStack stack) {
            return Coverages.toCoverage(stack);
        }
        if (value instanceof Table table) {
            return SimpleFeatures.toCollection(table);
        }
        return value instanceof Document document ? document.content() : value;
    }

    /** The class that {@link #toGeoTools} gives for a value of our type. */
    public static Class<?> typeFor(Class<?> own) {
        if (own == Surface.class || own == SurfaceStack.class) {
            return GridCoverage2D.class;
        }
        if (Table.class.isAssignableFrom(own)) {
            return SimpleFeatureCollection.class;
        }
        return Document.class.isAssignableFrom(own) ? String.class : own == Data.class ? Object.class : own;
    }
}
