package org.isohyet.process.kriging;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class KrigingProcesses {
    private KrigingProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(
                Declaration.of(Krige.class),
                Declaration.of(KrigePoints.class),
                Declaration.of(KrigeBasins.class),
                Declaration.of(Variogram.class),
                Declaration.of(CrossValidate.class));
    }
}
