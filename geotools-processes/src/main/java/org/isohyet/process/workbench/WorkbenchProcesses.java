package org.isohyet.process.workbench;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class WorkbenchProcesses {
    private WorkbenchProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(Declaration.of(PlaceStorm.class), Declaration.of(Preview.class), Declaration.of(ValueAt.class));
    }
}
