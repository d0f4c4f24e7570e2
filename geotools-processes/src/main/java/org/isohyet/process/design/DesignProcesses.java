package org.isohyet.process.design;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class DesignProcesses {
    private DesignProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(
                Declaration.of(BasinStudy.class),
                Declaration.of(BasinStorms.class),
                Declaration.of(CompareStorms.class),
                Declaration.of(StormDurations.class),
                Declaration.of(MassCurve.class),
                Declaration.of(KrigeSteps.class),
                Declaration.of(CriticalCentering.class),
                Declaration.of(StochasticTransposition.class),
                Declaration.of(DepthArea.class),
                Declaration.of(FixedAreaFactors.class),
                Declaration.of(Hyetograph.class));
    }
}
