package org.isohyet.server.wms;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Crs;
import org.isohyet.run.InputException;

/** The versions of WMS that are spoken, and where they differ. */
enum Version {
    V1_1_1("1.1.1", "SRS"),
    V1_3_0("1.3.0", "CRS");

    private static final Map<String, Boolean> NORTH_FIRST = new ConcurrentHashMap<>();

    private final String number;
    private final String crsWord;

    Version(String number, String crsWord) {
        this.number = number;
        this.crsWord = crsWord;
    }

    /** The highest version that is not above the one asked for, or else the lowest; with none asked for, the highest. */
    static Version nearest(Optional<String> asked) {
        return asked.filter(text -> text.matches("0\\..*|1\\.[012](\\..*)?")).isPresent() ? V1_1_1 : V1_3_0;
    }

    String number() {
        return number;
    }

    /** What this version calls a CRS. */
    String crsWord() {
        return crsWord;
    }

    /** Whether a box in this CRS gives northing or latitude first. Only 1.3.0 follows the EPSG's order of axes. */
    boolean isNorthFirst(String code) {
        if (this == V1_1_1 || !code.toUpperCase(Locale.ROOT).contains("EPSG")) {
            return false;
        }
        Crs crs = GeoToolsCrs.parse(code);
        return NORTH_FIRST.computeIfAbsent(crs.identifier(), identifier -> {
            try {
                CoordinateReferenceSystem official =
                        CRS.getHorizontalCRS(CRS.decode("urn:ogc:def:crs:" + identifier.replace(":", "::")));
                return CRS.getAxisOrder(official) == CRS.AxisOrder.NORTH_EAST
                        || !official.getCoordinateSystem()
                                .getAxis(0)
                                .getDirection()
                                .equals(GeoToolsCrs.definitionOf(crs)
                                        .getCoordinateSystem()
                                        .getAxis(0)
                                        .getDirection());
            } catch (FactoryException e) {
                throw new InputException(identifier + " is not a CRS in the EPSG database. Check the code.", e);
            }
        });
    }
}
