package org.isohyet.geoserver.live;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.isohyet.ground.Bounds;
import org.isohyet.run.Data;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.locationtech.jts.io.WKBWriter;

/** A digest of all that a result can depend on in some data, so that a change by any route is seen. */
final class Fingerprint {
    private static final int CHUNK = 16_384;

    private final MessageDigest digest = DigestUtils.getSha256Digest();

    private Fingerprint() {}

    static String of(Data data) {
        Fingerprint print = new Fingerprint();
        if (data instanceof Table table) {
            print.add(table);
        } else {
            (data instanceof SurfaceStack stack ? stack.bands() : List.of((Surface) data)).forEach(print::add);
        }
        return HexFormat.of().formatHex(print.digest.digest());
    }

    private void add(Table table) {
        for (Column column : table.columns()) {
            add(column.name());
            add(column.unit().symbol());
            IntStream.range(0, table.size()).forEach(row -> add(column.text(row)));
        }
        if (table instanceof Features features) {
            add(features.crs().identifier());
            WKBWriter writer = new WKBWriter();
            features.geometries().forEach(shape -> digest.update(writer.write(shape)));
        }
    }

    private void add(Surface band) {
        Grid grid = band.grid();
        Bounds box = grid.bounds();
        add(List.of(
                        grid.crs().identifier(),
                        box.west(),
                        box.south(),
                        box.east(),
                        box.north(),
                        grid.columns(),
                        band.unit())
                .toString());
        FloatBuffer values = band.values();
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Float.BYTES);
        for (int start = 0; start < grid.size(); start += CHUNK) {
            int count = Math.min(CHUNK, grid.size() - start);
            bytes.asFloatBuffer().put(values.slice(start, count));
            digest.update(bytes.array(), 0, count * Float.BYTES);
        }
    }

    private void add(String text) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }
}
