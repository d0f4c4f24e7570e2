package org.isohyet.process;

import java.util.List;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.run.Data;

/**
 * One output of a process.
 *
 * @param type a kind of {@link Data}, or the class of a literal
 */
public record Output(String name, String description, Class<?> type) {
    /** The formats it can be written in, the default first; none for a literal. */
    public List<Format> formats() {
        return Data.class.isAssignableFrom(type) ? Formats.writable(type.asSubclass(Data.class)) : List.of();
    }
}
