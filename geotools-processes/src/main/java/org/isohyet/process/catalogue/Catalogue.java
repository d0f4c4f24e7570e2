package org.isohyet.process.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isohyet.process.Declaration;
import org.isohyet.process.atlas.AtlasProcesses;
import org.isohyet.process.climate.ClimateProcesses;
import org.isohyet.process.design.DesignProcesses;
import org.isohyet.process.frequency.FrequencyProcesses;
import org.isohyet.process.kriging.KrigingProcesses;
import org.isohyet.process.publishing.PublishingProcesses;
import org.isohyet.process.report.ReportProcesses;
import org.isohyet.process.storm.StormProcesses;
import org.isohyet.process.workbench.WorkbenchProcesses;

/** Every {@code precip} process. Hosts offer exactly these. */
public final class Catalogue {
    private static final List<Declaration> ALL = Stream.of(
                    KrigingProcesses.all(),
                    StormProcesses.all(),
                    FrequencyProcesses.all(),
                    AtlasProcesses.all(),
                    DesignProcesses.all(),
                    ClimateProcesses.all(),
                    PublishingProcesses.all(),
                    ReportProcesses.all(),
                    WorkbenchProcesses.all())
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    /** All of them, by subject. */
    public static List<Declaration> all() {
        return ALL;
    }

    /** The one with this name, with or without its prefix. */
    public static Optional<Declaration> find(String name) {
        return ALL.stream()
                .filter(process ->
                        process.name().equals(name) || process.identifier().equals(name))
                .findFirst();
    }
}
