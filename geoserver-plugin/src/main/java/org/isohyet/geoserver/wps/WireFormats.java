package org.isohyet.geoserver.wps;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.geoserver.wps.ppio.BinaryPPIO;
import org.geoserver.wps.ppio.CDataPPIO;
import org.geoserver.wps.ppio.PPIOFactory;
import org.geoserver.wps.ppio.ProcessParameterIO;
import org.geoserver.wps.ppio.ProcessParameterIO.PPIODirection;
import org.isohyet.document.Document;
import org.isohyet.geotools.GeoToolsValues;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.run.Data;
import org.isohyet.run.Run;

/**
 * One carrier for each kind of data, format and direction, all through {@link Formats}. GeoServer's own would type a
 * column by its first value, strip the zeros from a station's id, and lose a raster's unit and band names.
 */
public final class WireFormats implements PPIOFactory {
    private final List<ProcessParameterIO> carriers = new ArrayList<>();

    /** Writers come first: with no media type, GeoServer takes the first carrier, whatever its direction. */
    public WireFormats() {
        for (Kind kind : Kind.values()) {
            kind.writable().forEach(format -> add(kind, format, PPIODirection.ENCODING));
            kind.readable().forEach(format -> add(kind, format, PPIODirection.DECODING));
        }
    }

    private void add(Kind kind, Format format, PPIODirection direction) {
        carriers.add(format.isText() ? new AsText(kind, format, direction) : new AsBytes(kind, format, direction));
    }

    @Override
    public List<ProcessParameterIO> getProcessParameterIO() {
        return List.copyOf(carriers);
    }

    private static void write(Object value, Format format, OutputStream out) throws IOException {
        Object content = value instanceof Parcel parcel
                ? parcel.content()
                : GeoToolsValues.toOwn("result", value, Run.unwatched());
        Formats.write(
                content instanceof Data data ? data : new Document.Text("result", content.toString()), format, out);
    }

    private static final class AsText extends CDataPPIO {
        private final Format format;
        private final PPIODirection direction;

        AsText(Kind kind, Format format, PPIODirection direction) {
            super(kind.wireType(), kind.wireType(), format.mediaType());
            this.format = format;
            this.direction = direction;
        }

        @Override
        public PPIODirection getDirection() {
            return direction;
        }

        @Override
        public String getFileExtension() {
            return format.extension();
        }

        @Override
        public Object decode(String text) throws Exception {
            return Parcel.of(text);
        }

        @Override
        public Object decode(Object inline) throws Exception {
            return Parcel.of(inline);
        }

        @Override
        public Object decode(InputStream in) throws IOException {
            return Parcel.read(in);
        }

        @Override
        public void encode(Object value, OutputStream out) throws IOException {
            write(value, format, out);
        }
    }

    private static final class AsBytes extends BinaryPPIO {
        private final Format format;
        private final PPIODirection direction;

        AsBytes(Kind kind, Format format, PPIODirection direction) {
            super(kind.wireType(), kind.wireType(), format.mediaType());
            this.format = format;
            this.direction = direction;
        }

        @Override
        public String getFileExtension() {
            return format.extension();
        }

        @Override
        public PPIODirection getDirection() {
            return direction;
        }

        @Override
        public void encode(Object value, OutputStream out) throws IOException {
            write(value, format, out);
        }

        @Override
        public Object decode(InputStream in) throws IOException {
            return Parcel.read(in);
        }

        @Override
        public Object decode(Object inline) throws Exception {
            return Parcel.of(inline);
        }
    }
}
