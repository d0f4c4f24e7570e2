package org.isohyet.server.wps;

import java.util.List;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.ground.Position;
import org.isohyet.quantity.Decimal;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.server.wps.Execute.Box;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Bounding boxes. As on GeoServer, {@code EPSG:4326} puts longitude first, and the URN and {@code /def/crs/} spellings
 * follow the EPSG's own order. Past this class, easting always comes first.
 */
final class Boxes {
    private static final Pattern AUTHORITY_ORDER = Pattern.compile("(?i)(?:urn:.*|.*/def/crs/)EPSG[:/].*");
    private static final int POINTS_PER_SIDE = 33;

    private Boxes() {}

    static Box read(Tag box) {
        return of(
                corner(box, "LowerCorner") + "," + corner(box, "UpperCorner"),
                box.attribute("crs").orElse(null));
    }

    /** Reads {@code xmin,ymin,xmax,ymax}, which may be followed by a CRS and by the count of dimensions, 2. */
    static Box parse(String text) {
        List<String> parts = List.of(text.split(",", -1));
        boolean counted = parts.size() == 6 && parts.get(5).strip().equals("2");
        return (parts.size() == 5 || counted) && !Decimal.isNumber(parts.get(4))
                ? of(String.join(",", parts.subList(0, 4)), parts.get(4).strip())
                : of(text, null);
    }

    private static String corner(Tag box, String name) {
        String[] numbers = box.child(name).map(Tag::text).orElse("").split("\\s++", -1);
        if (numbers.length != 2) {
            throw new InputException("The box's " + name + " must be two numbers with a space between.");
        }
        return String.join(",", numbers);
    }

    private static Box of(String edges, @Nullable String crsName) {
        Bounds sent = Bounds.parse(edges);
        if (crsName == null) {
            return new Box(sent, null);
        }
        Crs crs = GeoToolsCrs.parse(crsName);
        boolean swap = AUTHORITY_ORDER.matcher(crsName).matches() && isNorthFirst(crs);
        Bounds bounds = swap ? new Bounds(sent.south(), sent.west(), sent.north(), sent.east()) : sent;
        if (crs.isGeographic() && (bounds.south() < -90 || bounds.north() > 90)) {
            throw new InputException("The box reaches latitudes " + Decimal.format(bounds.south()) + " to "
                    + Decimal.format(bounds.north()) + ". In " + crsName + ", " + (swap ? "latitude" : "longitude")
                    + " comes first.");
        }
        return new Box(bounds, crs);
    }

    private static boolean isNorthFirst(Crs crs) {
        try {
            String urn = "urn:ogc:def:crs:" + crs.identifier().replace(":", "::");
            return CRS.getAxisOrder(CRS.decode(urn)) == CRS.AxisOrder.NORTH_EAST;
        } catch (FactoryException e) {
            throw new InputException("The axis order of " + crs + " is not known.", e);
        }
    }

    /** The box in the CRS that the process works in, enlarged to hold all of it if that is not its own. */
    static Bounds in(Box box, Crs target, Run run) {
        Crs crs = box.crs();
        Bounds bounds = box.bounds();
        if (crs == null || crs.equals(target)) {
            return bounds;
        }
        Envelope envelope = new Envelope();
        for (int i = 0; i < POINTS_PER_SIDE; i++) {
            double share = i / (POINTS_PER_SIDE - 1.0);
            double x = bounds.west() + share * bounds.width();
            double y = bounds.south() + share * bounds.height();
            for (Position edge : List.of(
                    new Position(x, bounds.south()),
                    new Position(x, bounds.north()),
                    new Position(bounds.west(), y),
                    new Position(bounds.east(), y))) {
                Position moved = edge.transform(crs, target);
                envelope.expandToInclude(moved.x(), moved.y());
            }
        }
        Bounds moved = new Bounds(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
        run.note("The box was given in " + crs + "; in " + target + " it is " + moved + ".");
        return moved;
    }
}
