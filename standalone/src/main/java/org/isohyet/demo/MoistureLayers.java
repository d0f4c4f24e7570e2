package org.isohyet.demo;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.isohyet.io.Formats;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Table;

/** One map from the table of precipitable water in Baker's Texas Water Development Board Report 96 of 1969. */
public final class MoistureLayers {
    private static final String CREDIT = "From S. E. Baker, Texas Water Development Board Report 96, 1969.";
    private static final String TITLE = "Chance of 1 in of precipitable water, 20-24 July";
    private static final int PENTAD = 41;
    private static final String PERCENT = "ge_1.00_in";
    private static final String CHANCE = "ge_1in_probability";

    private MoistureLayers() {}

    /** Publishes the five stations' chances, and the map that is kriged from them. */
    public static void run(Workshop shop) {
        shop.step("Mapping precipitable water");
        Table published = read("precipitable-water-exceedance.csv");
        double[] pentads = published.numbers("pentad");
        double[] percents = published.numbers(PERCENT);
        Map<String, Double> chances = new HashMap<>();
        IntStream.range(0, published.size())
                .filter(row -> pentads[row] == PENTAD)
                .forEach(row -> chances.put(published.column("station").text(row), percents[row] / 100));
        Table places = read("precipitable-water-stations.csv");
        double[] byPlace = IntStream.range(0, places.size())
                .mapToDouble(
                        row -> chances.getOrDefault(places.column("station").text(row), Double.NaN))
                .toArray();
        Table stations = places.with(Column.of(CHANCE, byPlace, Unit.PROBABILITY));
        // Five stations cannot fit a variogram. A linear one needs no range, and its slope does not alter the estimate.
        Surface map = shop.run(
                        "Krige",
                        "stations",
                        stations,
                        "value",
                        CHANCE,
                        "variogram",
                        "linear(slope=1)",
                        "cellSize",
                        "0.05",
                        "maskBeyond",
                        "80km")
                .raster();
        shop.publish(
                "precipitable_water",
                TITLE,
                map,
                "description",
                "Kriged from five sounding stations, so only the broad slope is known. " + CREDIT);
        shop.publish(
                "precipitable_water_stations", TITLE + ": stations", stations, "value", CHANCE, "description", CREDIT);
    }

    private static Table read(String name) {
        return Formats.read(Workshop.sample(name), Table.class, Run.unwatched());
    }
}
