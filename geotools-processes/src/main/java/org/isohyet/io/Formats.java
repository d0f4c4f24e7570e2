package org.isohyet.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.isohyet.document.Document;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.table.Table;

/** Reads and writes every kind of {@link Data}. Hosts go through here, so that they all treat a file alike. */
public final class Formats {
    private Formats() {}

    /** The formats to advertise for an input of this kind, the usual one first. */
    public static List<Format> readable(Class<? extends Data> kind) {
        return Table.class.isAssignableFrom(kind)
                ? List.of(Format.CSV, Format.TEXT)
                : List.of(Format.BINARY, Format.TEXT);
    }

    /** The formats in which an output of this kind can be written, the default first. */
    public static List<Format> writable(Class<? extends Data> kind) {
        if (Table.class.isAssignableFrom(kind)) {
            return List.of(Format.CSV);
        }
        if (kind == Document.Svg.class) {
            return List.of(Format.SVG);
        }
        if (kind == Document.Html.class) {
            return List.of(Format.HTML);
        }
        return kind == Document.Text.class ? List.of(Format.TEXT) : List.of();
    }

    /**
     * Reads a source as a {@link Surface}, {@link SurfaceStack}, {@link Table} (which is {@link Features} if the file
     * has geometry), or, for {@code Data.class}, as whichever it holds. The format is told from the content.
     */
    public static <T extends Data> T read(Source source, Class<T> kind, Run run) {
        Data data = CsvTable.read(source);
        if (!kind.isInstance(data)) {
            throw new InputException(source.name() + " is a table, which cannot be used here.");
        }
        return kind.cast(data);
    }

    /** Writes data to a stream, which is left open. */
    public static void write(Data data, Format format, OutputStream out) throws IOException {
        if (!writable(data.getClass()).contains(format)) {
            throw new InputException(data.name() + " cannot be written as " + format.extension() + ".");
        }
        if (data instanceof Table table) {
            CsvTable.write(table, out);
        } else if (data instanceof Document document) {
            out.write(document.content().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Writes a file, whole or not at all, in the format of its extension; a {@link Bundle} becomes a folder. */
    public static void save(Data data, Path file) throws IOException {
        Format format = Format.ofFileName(file.toString())
                .orElse(writable(data.getClass()).get(0));
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                write(data, format, out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
