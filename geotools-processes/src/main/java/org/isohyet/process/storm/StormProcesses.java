package org.isohyet.process.storm;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class StormProcesses {
    /** Read once, since other processes look their steps up here on every run. */
    private static final List<Declaration> ALL = List.of(
            Declaration.of(ScaleStorm.class),
            Declaration.of(Isopercentual.class),
            Declaration.of(Transpose.class),
            Declaration.of(Isohyets.class),
            Declaration.of(BasinDepths.class),
            Declaration.of(ArealReduction.class));

    private StormProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return ALL;
    }
}
