package org.isohyet.process.climate;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class ClimateProcesses {
    private ClimateProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of();
    }
}
