package org.isohyet.io;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isohyet.io.raster.RasterFiles;
import org.isohyet.io.vector.GeoJsonReader;
import org.isohyet.io.vector.GeoPackage;
import org.isohyet.io.vector.GmlReader;
import org.isohyet.io.vector.KmlReader;
import org.isohyet.io.vector.Shapefile;
import org.isohyet.io.xml.Element;
import org.isohyet.io.xml.XmlInput;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;

/** Tells from its content what a source holds, and reads it. */
final class Reading {
    private static final int SNIFFED = 4096;
    private static final Pattern COMPANION = Pattern.compile(
            "(?i).*\\.(?:prj|dbf|shx|cpg|sbn|sbx|qix|qpj|qmd|qml|sld|lyr|tfw|ovr|xml|xsd|gfs|csvt|pdf|png|jpe?g|html?|md)|(?:readme|licen[sc]e).*");

    private static final String NETCDF = "NetCDF, which is not read. Convert it to GeoTIFF, as gdal_translate does";
    private static final Map<String, String> UNREAD = Map.of(
            "d0cf11e0",
            "an old or password-protected Excel file. Save it as .xlsx or CSV, with no password",
            "43444601",
            NETCDF,
            "43444602",
            NETCDF,
            "89484446",
            NETCDF,
            "47524942",
            "GRIB, which is not read. Convert it to GeoTIFF, as gdal_translate does");

    private static final Pattern JSON_AFTER_REMARK = Pattern.compile("(?:(?://|/\\*|#|```)[^\\n]*+\\s++)++\\{");

    private Reading() {}

    static Data of(Source source, Class<? extends Data> kind, Run run) {
        if (kind == Data.class && RasterSet.isIn(source)) {
            return RasterSet.read(source, COMPANION.asMatchPredicate(), run);
        }
        Source file = Archive.holdsSeveral(source) ? onlyMember(source, kind) : Archive.gunzipped(source);
        if (RasterFiles.holdsRaster(file)) {
            return RasterFiles.read(file, run);
        }
        if (Shapefile.isShapefile(file)) {
            return Shapefile.read(file, run);
        }
        if (GeoPackage.isDatabase(file)) {
            return GeoPackage.read(file, run);
        }
        String signature = HexFormat.of().formatHex(file.head(4));
        if (UNREAD.containsKey(signature)) {
            throw new InputException(file.name() + " is " + UNREAD.get(signature) + ".");
        }
        String start = Text.head(file, SNIFFED).stripLeading();
        if (start.matches("(?s)\\{\\s*[\"}].*|\\[\\s*\\{.*")
                || JSON_AFTER_REMARK.matcher(start).lookingAt()) {
            return GeoJsonReader.read(file, run);
        }
        if (start.matches("(?s)<[?!\\p{L}].*")) {
            Element root = XmlInput.root(file);
            return root.name().equals("kml")
                    ? KmlReader.read(root, file.name(), run)
                    : GmlReader.read(root, file.name(), run);
        }
        if (kind == Surface.class || kind == SurfaceStack.class) {
            throw new InputException(
                    source.name() + " is not a raster that can be read. Use GeoTIFF, ESRI ASCII or a Surfer grid.");
        }
        return CsvTable.read(file, run);
    }

    /** The one data set in a folder or archive, which may have a .prj, a .dbf and the like beside it. */
    private static Source onlyMember(Source source, Class<? extends Data> kind) {
        boolean raster = kind == Surface.class || kind == SurfaceStack.class;
        List<Source> found = new ArrayList<>();
        Archive.forEach(source, member -> {
            if (!COMPANION.matcher(member.name()).matches()
                    && !onlyLinks(member)
                    && (kind == Data.class || RasterFiles.holdsRaster(member) == raster)) {
                found.add(found.isEmpty() ? member : Source.of(member.name(), ""));
            }
        });
        if (found.size() != 1) {
            String what = raster ? "raster" : kind == Data.class ? "data set" : "table or layer";
            throw new InputException(
                    found.isEmpty()
                            ? source.name() + " holds no " + what + "."
                            : source.name() + " holds more than one " + what + ": "
                                    + Run.list(found.stream().map(Source::name).toList()) + ". Give just one.");
        }
        return found.get(0);
    }

    /** The root of a KMZ may do no more than point at the layers beside it. */
    private static boolean onlyLinks(Source member) {
        return member.name().equalsIgnoreCase("doc.kml")
                && XmlInput.root(member).within("Placemark").isEmpty();
    }
}
