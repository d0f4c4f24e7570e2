package org.isohyet.io.raster;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Crs;
import org.isohyet.run.InputException;
import org.w3c.dom.Node;

/** The keys in which a GeoTIFF names its CRS: an EPSG code, well-known text as ESRI and GDAL store it, or parameters. */
final class GeoKeys {
    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int PROJECTED = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int LINEAR_UNIT = 3076;
    private static final int USER_DEFINED = 32767;
    private static final String WKT_MARK = "ESRI PE String = ";
    private static final Map<Integer, Double> METRES = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

    private final TiffDirectory tiff;
    private final Map<Integer, Integer> codes = new HashMap<>();

    GeoKeys(TiffDirectory tiff) {
        this.tiff = tiff;
        double[] keys = tiff.numbers(TiffDirectory.GEO_KEYS);
        for (int i = 4; i + 3 < keys.length; i += 4) {
            if (keys[i + 1] == 0) {
                codes.put((int) keys[i], (int) keys[i + 3]);
            }
        }
    }

    /** The key directory for a CRS, whose {@link #citation} goes with it. */
    static int[] directory(Crs crs) {
        if (crs.isPlanar()) {
            return new int[] {1, 1, 0, 1, RASTER_TYPE, 0, 1, 1};
        }
        String citation = citation(crs);
        if (!citation.isEmpty()) {
            int length = citation.getBytes(StandardCharsets.UTF_8).length;
            return new int[] {
                1,
                1,
                0,
                3,
                MODEL,
                0,
                1,
                USER_DEFINED,
                RASTER_TYPE,
                0,
                1,
                1,
                PROJECTED_CITATION,
                TiffDirectory.GEO_TEXT,
                length,
                0
            };
        }
        int code = Integer.parseInt(crs.identifier().substring("EPSG:".length()));
        return new int[] {
            1,
            1,
            0,
            3,
            MODEL,
            0,
            1,
            crs.isGeographic() ? 2 : 1,
            RASTER_TYPE,
            0,
            1,
            1,
            crs.isGeographic() ? GEOGRAPHIC : PROJECTED,
            0,
            1,
            code
        };
    }

    /** The well-known text of a CRS that has no code that fits in a key; otherwise empty. */
    static String citation(Crs crs) {
        String name = crs.identifier();
        boolean coded = name.startsWith("EPSG:") && Integer.parseInt(name.substring("EPSG:".length())) < USER_DEFINED;
        return crs.isPlanar() || coded
                ? ""
                : WKT_MARK + GeoToolsCrs.wellKnownText(crs).replace('|', ' ') + "|";
    }

    /** Whether the tie point is the centre of a cell, not its corner. */
    boolean isPixelPoint() {
        return codes.getOrDefault(RASTER_TYPE, 1) == 2;
    }

    Optional<Crs> crs() {
        int model = codes.getOrDefault(MODEL, codes.containsKey(PROJECTED) ? 1 : codes.containsKey(GEOGRAPHIC) ? 2 : 0);
        int code = codes.getOrDefault(model == 2 ? GEOGRAPHIC : PROJECTED, USER_DEFINED);
        if (code > 0 && code != USER_DEFINED) {
            Crs crs = GeoToolsCrs.epsg(code);
            Double unit = model == 2 ? null : METRES.get(codes.getOrDefault(LINEAR_UNIT, 0));
            if (unit != null && Math.abs(unit / crs.metresPerUnit() - 1) > 1e-9) {
                throw new InputException(
                        "it names " + crs + " but another unit of length. Assign it the right EPSG code.");
            }
            return Optional.of(crs);
        }
        String text = tiff.text(TiffDirectory.GEO_TEXT, StandardCharsets.UTF_8);
        int mark = text.indexOf(WKT_MARK);
        if (mark >= 0) {
            return Optional.of(
                    GeoToolsCrs.parse(text.substring(mark + WKT_MARK.length()).replaceFirst("(?s)\\|.*", "")));
        }
        int datum = codes.getOrDefault(DATUM, 0);
        if (model == 2 && Set.of(6326, 6269, 6267, 6322).contains(datum)) {
            return Optional.of(GeoToolsCrs.epsg(datum - 2000));
        }
        return model == 1 || model == 2 ? Optional.of(Parameters.crs(tiff)) : Optional.empty();
    }

    /** Presents the keys as GeoTools' interpreter of projection parameters expects them. */
    private static final class Parameters extends IIOMetadata {
        private final IIOMetadataNode root = new IIOMetadataNode("tiff");

        private Parameters(TiffDirectory tiff) {
            super(false, "tiff", null, null, null);
            Node directory = root.appendChild(new IIOMetadataNode("TIFFIFD"));
            directory.appendChild(field(
                    TiffDirectory.GEO_KEYS,
                    "TIFFShort",
                    Arrays.stream(tiff.numbers(TiffDirectory.GEO_KEYS)).mapToObj(key -> Integer.toString((int) key))));
            directory.appendChild(field(
                    TiffDirectory.GEO_DOUBLES,
                    "TIFFDouble",
                    Arrays.stream(tiff.numbers(TiffDirectory.GEO_DOUBLES)).mapToObj(Double::toString)));
            directory.appendChild(field(
                    TiffDirectory.GEO_TEXT,
                    "TIFFAscii",
                    Stream.of(tiff.text(TiffDirectory.GEO_TEXT, StandardCharsets.ISO_8859_1))));
        }

        static Crs crs(TiffDirectory tiff) {
            try {
                return GeoToolsCrs.of(
                        new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                                .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(new Parameters(tiff))));
            } catch (Exception e) {
                throw new InputException(
                        "its projection cannot be read. Reproject it to a CRS that has an EPSG code.", e);
            }
        }

        private static Node field(int tag, String type, Stream<String> values) {
            IIOMetadataNode field = new IIOMetadataNode("TIFFField");
            field.setAttribute("number", Integer.toString(tag));
            Node list = field.appendChild(new IIOMetadataNode(type + "s"));
            values.forEach(value ->
                    ((IIOMetadataNode) list.appendChild(new IIOMetadataNode(type))).setAttribute("value", value));
            return field;
        }

        @Override
        public boolean isReadOnly() {
            return true;
        }

        @Override
        public Node getAsTree(String format) {
            return root;
        }

        @Override
        public void mergeTree(String format, Node other) {
            throw new IllegalStateException("Read only");
        }

        @Override
        public void reset() {
            throw new IllegalStateException("Read only");
        }
    }
}
