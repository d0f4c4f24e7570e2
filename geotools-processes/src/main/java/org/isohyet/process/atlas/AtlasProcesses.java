package org.isohyet.process.atlas;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class AtlasProcesses {
    private AtlasProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(
                Declaration.of(TerrainFactors.class),
                Declaration.of(Isopluvials.class),
                Declaration.of(DeriveAtlas.class),
                Declaration.of(PointFrequency.class),
                Declaration.of(ReturnPeriod.class));
    }
}
