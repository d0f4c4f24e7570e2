package org.isohyet.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.isohyet.ground.Crs;
import org.isohyet.quantity.Area;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Origin;
import org.isohyet.table.Table;
import org.locationtech.jts.geom.Geometry;

/** The demo's basin table: for each basin, the 100-year depth and each storm's mean, in inches. */
record BasinSummary(Table table) {
    private static final String ROW = "%-22s %8s %7s %7s %7s %8s %7s %8s %7s%n";

    /** A mean over less of the basin than this is marked. */
    private static final double WHOLE = 0.995;

    static BasinSummary of(
            Workshop shop,
            List<Features> layers,
            Surface hundredYear,
            Map<GilaStudy.Storm, GilaStudy.StormMaps> storms) {
        Features basins = together(layers, hundredYear.grid().crs());
        Table reduced = shop.run("ArealReduction", "raster", hundredYear, "basins", basins, "duration", "24h")
                .table();
        Table table = Table.of(
                        Origin.numbered("basin table", "row"),
                        List.of(reduced.column("name"), reduced.column("area_km2")))
                .with(renamed(reduced, "mean", "p100_24h_in"))
                .with(reduced.column("factor"))
                .with(renamed(reduced, "areal_depth", "p100_24h_areal_in"));
        for (Map.Entry<GilaStudy.Storm, GilaStudy.StormMaps> storm : storms.entrySet()) {
            table = withMeans(
                    shop,
                    table,
                    storm.getKey().key + "_scaled",
                    storm.getValue().scaled(),
                    basins);
            table = withMeans(
                    shop, table, storm.getKey().key + "_moved", storm.getValue().moved(), basins);
        }
        return new BasinSummary(table);
    }

    private static Features together(List<Features> layers, Crs crs) {
        List<Object> names = new ArrayList<>();
        List<Geometry> outlines = new ArrayList<>();
        for (Features layer : layers) {
            IntStream.range(0, layer.size())
                    .forEach(row -> names.add(layer.column("name").text(row)));
            outlines.addAll(layer.in(crs).geometries());
        }
        return Features.of(
                Table.of(Origin.numbered("demo basins", "feature"), List.of(Column.of("name", names))), outlines, crs);
    }

    private static Table withMeans(Workshop shop, Table table, String name, Surface depths, Features basins) {
        Table means =
                shop.run("BasinDepths", "raster", depths, "basins", basins).table();
        return table.with(renamed(means, "mean", name + "_in")).with(renamed(means, "coverage", name + "_coverage"));
    }

    private static Column renamed(Table table, String column, String name) {
        return Column.of(name, table.column(column).cells());
    }

    String text() {
        StringBuilder text = new StringBuilder(String.format(
                "%-22s %8s %23s %16s %16s%n",
                "Mean depth, inches", "area", "100-year 24-hour", "December 1978", "August 1951"));
        text.append(
                String.format(ROW, "", "sq mi", "point", "factor", "areal", "scaled ", "moved ", "scaled ", "moved "));
        for (int row = 0; row < table.size(); row++) {
            long squareMiles = Math.round(new Area(1e6 * table.numbers("area_km2")[row]).squareMiles());
            text.append(String.format(
                    ROW,
                    table.column("name").text(row),
                    squareMiles,
                    number("p100_24h_in", row),
                    number("factor", row),
                    number("p100_24h_areal_in", row),
                    mean("dec1978_scaled", row),
                    mean("dec1978_moved", row),
                    mean("aug1951_scaled", row),
                    mean("aug1951_moved", row)));
        }
        return text + """

                scaled: to the study's 100-year basin mean. moved: that storm, centred on the example basin.
                *: the map covers only part of the basin. -: none; the area curves end at 400 square miles.
                The sub-basin outlines are approximate and the example basin is invented. Not for design.
                """;
    }

    private String number(String column, int row) {
        double value = table.numbers(column)[row];
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2f", value);
    }

    private String mean(String map, int row) {
        return number(map + "_in", row) + (table.numbers(map + "_coverage")[row] < WHOLE ? "*" : " ");
    }
}
