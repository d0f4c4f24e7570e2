package org.isohyet.io.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.io.Source;
import org.isohyet.io.Text;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.surface.SurfaceStack;

/** The raster formats, told apart by their first bytes. */
public final class RasterFiles {
    /** What a missing cell is written as. */
    public static final float NODATA = -9999;

    private static final Pattern TIFF = Pattern.compile("II[*+]\0|MM\0[*+]");

    private RasterFiles() {}

    /** Whether a source holds a raster. */
    public static boolean holdsRaster(Source source) {
        return TIFF.matcher(new String(source.head(4), StandardCharsets.ISO_8859_1))
                .matches();
    }

    /** Reads a source that {@linkplain #holdsRaster holds a raster}. */
    public static SurfaceStack read(Source source, Run run) {
        try {
            return GeoTiffReader.read(source, run);
        } catch (InputException e) {
            throw e.getMessage().startsWith(source.name()) ? e : e.at(source.name());
        } catch (IndexOutOfBoundsException | BufferUnderflowException | ArithmeticException e) {
            throw source.unreadable(e);
        }
    }

    /** Writes Float32 GeoTIFF. */
    public static void writeGeoTiff(SurfaceStack stack, OutputStream out) throws IOException {
        GeoTiffWriter.write(stack, out);
    }

    /** The CRS in the {@code .prj} beside a file that names none itself. */
    static Crs crsBeside(Source source, Bounds bounds, Run run) {
        Optional<Source> prj = source.companion("prj");
        if (prj.isPresent()) {
            try {
                return GeoToolsCrs.parse(Text.of(prj.get()));
            } catch (InputException e) {
                throw e.at(prj.get().name());
            }
        }
        run.warn(source.name() + " names no CRS and has no .prj file, so its coordinates (" + bounds
                + ") are taken as bare x and y, in metres.");
        return Crs.PLANAR;
    }
}
