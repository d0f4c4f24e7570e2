package org.isohyet.demo;

import java.util.Locale;
import java.util.Map;
import org.isohyet.document.Document;
import org.isohyet.ground.Position;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;

/** The demo's design storm: each storm at its worst place over the example basin, and its depth against area. */
final class WorstCase {
    private WorstCase() {}

    /** Leaves the layers, tables and charts, and returns a line about each storm for a terminal. */
    static String of(
            Workshop shop,
            Features basin,
            Surface hundredYear,
            Map<GilaStudy.Storm, GilaStudy.StormMaps> storms,
            StudyReport report) {
        shop.step("Finding the worst placements over the example basin");
        StringBuilder text = new StringBuilder("\nWorst placement over the example basin\n");
        storms.forEach((storm, maps) -> {
            Workshop.Outputs search =
                    shop.run("CriticalCentering", "percent", maps.percent(), "reference", hundredYear, "basins", basin);
            Table worst = search.table();
            Position centre = new Position(worst.numbers("x")[0], worst.numbers("y")[0]);
            shop.save(storm.key + "-worst-placement.csv", worst);
            shop.publish(
                    storm.key + "_worst",
                    storm.title + ": worst placement",
                    shop.run("Transpose", "percent", maps.percent(), "reference", hundredYear, "to", centre)
                            .raster(),
                    "description",
                    "The scaled storm with its peak at " + centre
                            + ", where it gives the example basin the most rain.");
            shop.publish(
                    storm.key + "_by_centre",
                    storm.title + ": basin depth by centre",
                    search.get("map", Surface.class),
                    "description",
                    "The example basin's mean depth if the storm's peak were on each cell.");
            Workshop.Outputs curve =
                    shop.run("DepthArea", "raster", maps.observed().named("the storm of " + storm.title));
            shop.save(storm.key + "-depth-area.csv", curve.table());
            shop.save(storm.key + "-depth-area.svg", curve.get("chart", Document.Svg.class));
            report.add(storm.title + ": worst placement", worst);
            report.add(storm.title + ": depth against area", curve.get("chart", Document.Svg.class));
            text.append(String.format(
                    Locale.ROOT,
                    "%-14s %5.2f in with its peak at %s; depth-area chart in %s-depth-area.svg%n",
                    storm.title,
                    worst.numbers("mean")[0],
                    centre,
                    storm.key));
        });
        return text.toString();
    }
}
