package org.isohyet.process.design;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class DesignProcesses {
    private DesignProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of();
    }
}
