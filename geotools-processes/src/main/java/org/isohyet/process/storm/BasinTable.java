package org.isohyet.process.storm;

import java.util.ArrayList;
import java.util.List;
import org.isohyet.basin.Basin;
import org.isohyet.basin.BasinDepth;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;

/** The table of depths over basins that two processes share, and the same table as a layer. */
record BasinTable(List<Basin> basins, List<BasinDepth> depths, Unit unit) {
    /** As many digits as a single-precision raster holds. */
    static final int DIGITS = 7;

    static BasinTable of(Surface raster, List<Basin> basins, Run run) {
        BasinDepth[] depths = new BasinDepth[basins.size()];
        run.inParallel("Averaging over basins", depths.length, i -> depths[i] = BasinDepth.of(raster, basins.get(i)));
        BasinTable table = new BasinTable(basins, List.of(depths), raster.unit());
        table.report(raster, run);
        return table;
    }

    private void report(Surface raster, Run run) {
        List<String> empty = new ArrayList<>();
        List<String> partial = new ArrayList<>();
        for (int i = 0; i < basins.size(); i++) {
            double coverage = depths.get(i).coverage();
            if (coverage == 0) {
                empty.add(basins.get(i).name());
            } else if (Decimal.round(coverage, DIGITS) < 1) {
                partial.add(basins.get(i).name() + " (" + Decimal.format(Math.floor(1000 * coverage) / 10) + "%)");
            }
        }
        if (!empty.isEmpty()) {
            run.warn(raster.name() + " has no data in these basins, so their depths are blank: " + Run.list(empty)
                    + ".");
        }
        if (!partial.isEmpty()) {
            run.warn(raster.name() + " covers only part of these basins, and each mean is of that part: "
                    + Run.list(partial) + ".");
        }
        run.fact("unit", unit.isKnown() ? unit.symbol() : "not stated by " + raster.name());
    }

    Table table() {
        TableBuilder table = Table.withColumns("name", "area_km2", "mean", "min", "max", "coverage")
                .unit(unit, "mean", "min", "max");
        for (int i = 0; i < basins.size(); i++) {
            BasinDepth depth = depths.get(i);
            table.row(
                    basins.get(i).name(),
                    rounded(depth.area().squareKilometres()),
                    rounded(depth.mean()),
                    rounded(depth.min()),
                    rounded(depth.max()),
                    rounded(depth.coverage()));
        }
        return table.build("basin depths");
    }

    static Features onOutlines(Table table, List<Basin> basins) {
        return Features.of(
                table,
                basins.stream().map(Basin::outline).toList(),
                basins.get(0).crs());
    }

    static double rounded(double value) {
        return Decimal.round(value, DIGITS);
    }
}
