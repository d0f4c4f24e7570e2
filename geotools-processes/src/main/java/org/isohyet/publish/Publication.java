package org.isohyet.publish;

import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;

/**
 * A layer to be made.
 *
 * @param name a letter, then letters, digits, hyphens and underscores, so that it is safe as a file name
 * @param data a {@link Surface} or {@link Features}
 * @param style the name of its map style
 * @param replace whether it may take the place of an earlier layer of that name
 */
public record Publication(String name, String title, Data data, String style, boolean replace) {
    /** Refuses a name that could leave a folder, and data that cannot be mapped. */
    public Publication {
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,63}")) {
            throw new InputException(
                    "\"" + name + "\" cannot name a layer. Start with a letter and use up to 64 letters,"
                            + " digits, hyphens and underscores.");
        }
        if (!(data instanceof Surface || data instanceof Features)) {
            throw new InputException(data.name() + " cannot be a layer. Give a raster of one band, or features.");
        }
    }
}
