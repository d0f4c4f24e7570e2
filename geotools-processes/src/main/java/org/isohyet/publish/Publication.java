package org.isohyet.publish;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.isohyet.ground.Crs;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.style.Style;
import org.isohyet.style.StyleChoice;
import org.isohyet.style.Styles;
import org.isohyet.style.Symbol;
import org.isohyet.style.Values;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Features;

/**
 * A layer to be made.
 *
 * @param name a letter, then letters, digits, hyphens and underscores, so that it is safe as a file name
 * @param description a sentence or two about it, or nothing
 * @param data a {@link Surface} or {@link Features}
 * @param order its place in a map: a layer is drawn over those with smaller numbers
 * @param replace whether it may take the place of an earlier layer of that name
 */
public record Publication(
        String name, String title, String description, Data data, Style style, int order, boolean replace) {
    /** Windows keeps these names for devices, whatever the extension. */
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    /** Refuses a name that could leave a folder, and data that cannot be mapped. */
    public Publication {
        checkName(name);
        if (!(data instanceof Surface || data instanceof Features)) {
            throw new InputException(data.name() + " cannot be a layer. Give a raster of one band, or features.");
        }
        if (data instanceof Features features) {
            data = Values.typed(features, style);
        }
    }

    /** A layer in the style and order that suit its data, with no description, which may not replace another. */
    public static Publication of(String name, String title, Data data) {
        return of(name, title, data, StyleChoice.AUTOMATIC);
    }

    /** The same, with the style chosen as far as {@code choice} goes. */
    public static Publication of(String name, String title, Data data, StyleChoice choice) {
        Style style = Styles.of(data, choice, name);
        return new Publication(name, title, "", data, style, usualOrder(style.symbol()), false);
    }

    /** Rasters at 100, under bands at 200, basins at 300, lines at 400 and points at 500. */
    private static int usualOrder(Symbol symbol) {
        return switch (symbol) {
            case CELLS -> 100;
            case BANDS -> 200;
            case OUTLINES -> 300;
            case LINES -> 400;
            case POINTS -> 500;
        };
    }

    /** Refuses text that cannot name a layer. */
    public static void checkName(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,63}")) {
            throw new InputException(
                            "\"" + name + "\" cannot name a layer. Start with a letter and use up to 64 letters,"
                                    + " digits, hyphens and underscores.")
                    .forInput("name");
        }
        if (DEVICE.matcher(name).matches()) {
            throw new InputException("\"" + name + "\" cannot name a file on Windows. Choose another name.")
                    .forInput("name");
        }
    }

    /** Text with whatever a layer's name cannot hold turned to underscores. */
    public static String namePart(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_-]+", "_");
    }

    /** The same, with a description. */
    public Publication describedAs(String text) {
        return new Publication(name, title, text, data, style, order, replace);
    }

    /** The same, at another place in the drawing order. */
    public Publication atOrder(int place) {
        return new Publication(name, title, description, data, style, place, replace);
    }

    /** The same, allowed or not to replace an earlier layer. */
    public Publication replacing(boolean allowed) {
        return new Publication(name, title, description, data, style, order, allowed);
    }

    /** The unit of a raster's cells, or of the column that features are coloured by, or of isohyets' levels. */
    public Unit unit() {
        if (data instanceof Features features) {
            String value = style.value();
            return features.find(value == null ? "level" : value)
                    .map(Column::unit)
                    .orElse(Unit.UNKNOWN);
        }
        return ((Surface) data).unit();
    }

    /** The CRS of the data. */
    public Crs crs() {
        return data instanceof Features features
                ? features.crs()
                : ((Surface) data).grid().crs();
    }
}
