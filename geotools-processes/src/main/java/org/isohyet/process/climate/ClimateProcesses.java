package org.isohyet.process.climate;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class ClimateProcesses {
    private ClimateProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(
                Declaration.of(WetDays.class),
                Declaration.of(StormArrivals.class),
                Declaration.of(SimulateRainfall.class),
                Declaration.of(PrecipitableWater.class),
                Declaration.of(MoistureClimatology.class),
                Declaration.of(MaximizeStorm.class));
    }
}
