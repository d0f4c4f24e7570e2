package org.isohyet.demo;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.io.Formats;
import org.isohyet.io.Locations;
import org.isohyet.quantity.Decimal;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.locationtech.jts.geom.Point;

/**
 * The 100-year storms that Arizona State University's Laboratory of Climatology found for the Gila River basin: kriged,
 * scaled, moved onto an example basin, and averaged over each basin.
 */
public final class GilaStudy {
    private static final String HUNDRED_YEAR = "p100_24h_in";

    /** No cell's centre is on a gauge, where a variogram with a nugget would leave a spike of one cell. */
    private static final String BOUNDS = "-113.605,30.995,-108.705,35.695";

    /** Over the other rasters, so that a map opens on it. */
    private static final int ON_TOP = 110;

    private static final String CRS = "EPSG:4269";

    /** The study's two storms, with the basin mean of each and the 100-year depth that it was scaled to. */
    enum Storm {
        WINTER("dec1978", "December 1978", "2.86in", "3.5in", "1,2,3,4,5,6,7"),
        SUMMER("aug1951", "August 1951", "1.68in", "1.5in", "0.5,1,1.5,2,2.5,3,3.5,4");

        final String key;
        final String title;
        final String observed;
        final String hundredYear;

        /** Shared by the map and its gauges, so that one colour means one depth. */
        final String classes;

        Storm(String key, String title, String observed, String hundredYear, String classes) {
            this.classes = classes;
            this.key = key;
            this.title = title;
            this.observed = observed;
            this.hundredYear = hundredYear;
        }
    }

    /** One storm's maps: as it fell, scaled to the 100-year basin mean, as a pattern, and on the example basin. */
    record StormMaps(Surface observed, Surface scaled, Surface percent, Surface moved) {}

    private final Workshop shop;
    private final Features gauges;
    private final Features exampleBasin;
    private final Features subBasins;

    private GilaStudy(Workshop shop) {
        this.shop = shop;
        Run reading = Run.unwatched();
        gauges = Locations.of(
                Formats.read(Workshop.sample("gila-gauges.csv"), Table.class, reading),
                GeoToolsCrs.parse(CRS),
                reading);
        exampleBasin = (Features) Formats.read(Workshop.sample("example-basin.geojson"), Table.class, reading);
        subBasins = SubBasinSketch.of(gauges, "sub_basin");
    }

    /**
     * A study whose layers and tables are made.
     *
     * @param table its basin table, as text for a terminal
     * @param report writes {@code report.html}, which a server need not wait for
     */
    public record Outcome(String table, Runnable report) {}

    /** Runs the whole study. */
    public static Outcome run(Workshop shop) {
        return new GilaStudy(shop).run();
    }

    private Outcome run() {
        Surface hundredYear = hundredYear();
        Map<Storm, StormMaps> storms = new LinkedHashMap<>();
        for (Storm storm : Storm.values()) {
            storms.put(storm, storm(storm, hundredYear));
        }
        shop.step("Averaging over the basins");
        shop.publish(
                "gila_sub_basins",
                "Sub-basins (approximate)",
                subBasins,
                "description",
                "The study's outlines were not published. These give all ground to the sub-basin of its nearest gauge.");
        shop.publish(
                "example_basin",
                "Example basin (invented)",
                exampleBasin,
                "order",
                310,
                "description",
                "An invented outline of about 150 square miles north of Phoenix. It is not a real watershed.");
        BasinSummary summary = BasinSummary.of(shop, List.of(subBasins, exampleBasin), hundredYear, storms);
        shop.save("basin-table.csv", summary.table());
        StudyReport report = new StudyReport();
        report.add(
                "100-year 24-hour depth, reduced for area",
                shop.run("ArealReduction", "raster", hundredYear, "basins", exampleBasin, "duration", "24h")
                        .table());
        String worst = WorstCase.of(shop, exampleBasin, hundredYear, storms, report);
        storms.forEach((storm, maps) -> report.add(
                storm.title + ", scaled to 100 years: means over the sub-basins",
                shop.run("BasinDepths", "raster", maps.scaled().named("The scaled storm"), "basins", subBasins)
                        .table()));
        shop.save("log.txt", shop.log());
        return new Outcome(
                summary.text() + worst, () -> shop.save("report.html", report.write(shop, gauges, exampleBasin)));
    }

    private Surface hundredYear() {
        shop.step("Kriging the 100-year 24-hour depths");
        Surface depths = krige("Krige", gauges, HUNDRED_YEAR).raster();
        shop.publish(
                "p100_24h",
                "100-year 24-hour depth",
                depths,
                "description",
                "NOAA Atlas 2 depths at the study's gauges, kriged.");
        shop.publish(
                "p100_24h_isohyets",
                "100-year 24-hour isopluvials",
                shop.run("Isohyets", "raster", depths, "step", "0.5in").table());
        return depths;
    }

    private StormMaps storm(Storm storm, Surface hundredYear) {
        shop.step("Kriging, scaling and moving the storm of " + storm.title);
        String column = storm.key + "_in";
        Workshop.Outputs observed = krige("Krige", gauges, column);
        Table scaled = shop.run(
                        "ScaleStorm",
                        "stations",
                        gauges,
                        "value",
                        column,
                        "crs",
                        CRS,
                        "target",
                        storm.hundredYear,
                        "observedMean",
                        storm.observed)
                .table();
        Surface percent = krige("Isopercentual", scaled, column, "reference", HUNDRED_YEAR)
                .raster();
        Point centre = exampleBasin.geometries().get(0).getCentroid();
        String to = Decimal.format(centre.getX(), 5) + "," + Decimal.format(centre.getY(), 4);
        Surface moved = shop.run("Transpose", "percent", percent, "reference", hundredYear, "to", to)
                .raster();
        StormMaps maps =
                new StormMaps(observed.raster(), krige("Krige", scaled, column).raster(), percent, moved);
        publish(storm, maps, observed.get("stdError", Surface.class));
        return maps;
    }

    private void publish(Storm storm, StormMaps maps, Surface stdError) {
        String key = storm.key;
        String title = storm.title;
        String design = "Scaled to the study's 100-year basin mean of " + storm.hundredYear;
        shop.publish(
                key,
                title + ": storm total",
                maps.observed(),
                "classes",
                storm.classes,
                "order",
                storm == Storm.WINTER ? ON_TOP : ON_TOP - 1,
                "description",
                "Gauge totals, kriged.");
        shop.publish(key + "_std_error", title + ": standard error", stdError, "style", "std-error");
        shop.publish(
                key + "_isohyets",
                title + ": isohyets",
                shop.run("Isohyets", "raster", maps.observed(), "step", "1in").table());
        shop.publish(key + "_gauges", title + ": gauges", gauges, "value", key + "_in", "classes", storm.classes);
        shop.publish(key + "_scaled", title + ": scaled to 100 years", maps.scaled(), "description", design + ".");
        shop.publish(
                key + "_percent",
                title + ": percent of the 100-year depth",
                maps.percent(),
                "description",
                design + ", over the 100-year depth at each gauge.");
        shop.publish(
                key + "_moved",
                title + ": moved to the example basin",
                maps.moved(),
                "description",
                design + ", with its peak moved to the middle of the example basin.");
        shop.publish(
                key + "_moved_isohyets",
                title + ": isohyets when moved",
                shop.run("Isohyets", "raster", maps.moved(), "step", "1in").table());
    }

    /** All maps share one grid, and stop where they would be far beyond their gauges. */
    private Workshop.Outputs krige(String process, Table stations, String column, Object... more) {
        Stream<Object> common = Stream.of(
                "stations",
                stations,
                "value",
                column,
                "crs",
                CRS,
                "bounds",
                BOUNDS,
                "cellSize",
                "0.02",
                "maskBeyond",
                "30km");
        return shop.run(process, Stream.concat(common, Arrays.stream(more)).toArray());
    }
}
