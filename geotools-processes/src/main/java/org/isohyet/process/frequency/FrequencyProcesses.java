package org.isohyet.process.frequency;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class FrequencyProcesses {
    private FrequencyProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(
                Declaration.of(AnnualMaxima.class),
                Declaration.of(FitFrequency.class),
                Declaration.of(RegionalFrequency.class));
    }
}
