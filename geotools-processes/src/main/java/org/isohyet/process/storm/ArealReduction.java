package org.isohyet.process.storm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.isohyet.area.AreaCurve;
import org.isohyet.area.FactorTable;
import org.isohyet.area.PublishedCurves;
import org.isohyet.basin.Basin;
import org.isohyet.basin.BasinDepth;
import org.isohyet.process.BasinInputs;
import org.isohyet.process.Task;
import org.isohyet.quantity.Area;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Depth;
import org.isohyet.quantity.TimeSpan;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;
import org.jspecify.annotations.Nullable;

@DescribeProcess(
        title = "Reduce frequency depths for a basin's area",
        description =
                "Averages point frequency depths over each basin and multiplies by the fixed-area factor for its area"
                        + " and the duration. It is for atlas depths: an observed or transposed storm already thins with area."
                        + " The national curves end at 400 square miles; past the end of a curve the factor is left blank.")
record ArealReduction(
        @DescribeParameter(name = "raster", description = "Point depths for one duration and return period.") @Nullable
        Surface raster,

        BasinInputs.IfAny basins,

        @DescribeParameter(name = "duration", description = "The duration of those depths, such as 6h.")
        TimeSpan duration,

        @DescribeParameter(
                name = "curve",
                description = "Published curves. Left out: hec-hms, the NOAA Atlas 2 curves in the form HEC-HMS uses.")
        @Nullable
        PublishedCurves curve,

        @DescribeParameter(
                name = "factors",
                description = "Your own curves instead: a table of duration, area_km2 or area_mi2, and factor.")
        @Nullable
        Table factors,

        @DescribeParameter(
                name = "beyond",
                description =
                        "For a basin larger than the curve goes: leave its factor blank, or hold the last factor, which overstates the depth.",
                defaultValue = "blank")
        Beyond beyond,

        @DescribeParameter(name = "area", description = "Areas such as 100mi2, in place of raster and basins.", min = 0)
        List<Area> areas,

        @DescribeParameter(name = "depth", description = "The point depth to reduce for those areas.") @Nullable
        Depth depth)
        implements Task<ArealReduction.Result> {

    enum Beyond {
        BLANK,
        HOLD
    }

    record Result(
            @DescribeResult(
                    name = "result",
                    description = "For each basin: name, area_km2, mean, min, max, coverage, factor, areal_depth.")
            Table table,

            @DescribeResult(name = "layer", description = "The outlines with those columns, to map.") @Nullable
            Features layer) {}

    @Override
    public Result execute(Run run) {
        AreaCurve chosen = chosenCurve(run);
        if (!areas.isEmpty() || depth != null) {
            if (areas.isEmpty() || raster != null || basins.given().isPresent()) {
                throw new InputException("Give a raster and basins, or else areas and a depth.").forInput("area");
            }
            double point = depth == null ? Double.NaN : depth.value();
            Unit unit = depth == null ? Unit.UNKNOWN : depth.unit();
            TableBuilder table = Table.withColumns("name", "area_km2", "mean").unit(unit, "mean");
            areas.forEach(area -> table.row(squareMiles(area), BasinTable.rounded(area.squareKilometres()), point));
            List<BasinDepth> depths = areas.stream()
                    .map(area -> new BasinDepth(area, point, point, point, 1))
                    .toList();
            return new Result(reduced(table.build("areal depths"), depths, chosen, run), null);
        }
        if (raster == null || basins.given().isEmpty()) {
            throw new InputException("Give a raster and basins, or else areas and a depth.")
                    .forInput(raster == null ? "raster" : "basins");
        }
        checkRaster(raster, run);
        List<Basin> all = basins.given().orElseThrow().read(raster.grid().crs(), run);
        BasinTable means = BasinTable.of(raster, all, run);
        Table table = reduced(means.table(), means.depths(), chosen, run);
        return new Result(table, BasinTable.onOutlines(table, all));
    }

    private static void checkRaster(Surface depths, Run run) {
        if (depths.unit().isKnown() && !depths.unit().isDepth()) {
            throw new InputException(depths.name() + " is in " + depths.unit() + ", and depths are needed.")
                    .forInput("raster");
        }
        if (depths.provenance().get("shift").isPresent()) {
            run.warn(
                    depths.name()
                            + " is a transposed storm, whose basin mean is already an areal depth. Reducing it counts area twice.");
        }
    }

    private AreaCurve chosenCurve(Run run) {
        if (factors != null && curve != null) {
            throw new InputException("Give published curves or your own table, not both.").forInput("factors");
        }
        FactorTable own = factors == null ? null : FactorTable.of(factors, run);
        PublishedCurves published = Objects.requireNonNullElse(curve, PublishedCurves.HEC_HMS);
        run.fact(
                "curve",
                factors != null
                        ? factors.name()
                        : published.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        try {
            return own != null ? own.at(duration) : published.at(duration);
        } catch (InputException e) {
            throw e.forInput("duration");
        }
    }

    private Table reduced(Table table, List<BasinDepth> depths, AreaCurve chosen, Run run) {
        double[] factor = new double[depths.size()];
        double[] areal = new double[depths.size()];
        List<String> larger = new ArrayList<>();
        List<String> smaller = new ArrayList<>();
        for (int i = 0; i < factor.length; i++) {
            Area area = depths.get(i).area();
            boolean pastEnd = !chosen.covers(area)
                    && area.squareMetres() > chosen.largest().squareMetres();
            if (!chosen.covers(area)) {
                (pastEnd ? larger : smaller).add(table.column("name").text(i));
            }
            double exact = chosen.factor(pastEnd && beyond == Beyond.HOLD ? chosen.largest() : area);
            factor[i] = BasinTable.rounded(exact);
            areal[i] = BasinTable.rounded(exact * depths.get(i).mean());
        }
        if (!larger.isEmpty()) {
            run.warn("The curves end at " + squareMiles(chosen.largest()) + ". "
                    + (beyond == Beyond.HOLD ? "The last factor was held for" : "No factor is given for")
                    + " these larger basins: " + Run.list(larger) + ".");
        }
        if (!smaller.isEmpty()) {
            run.warn("The curve begins at " + squareMiles(chosen.smallest())
                    + ". No factor is given for these smaller basins: " + Run.list(smaller) + ".");
        }
        return table.with(Column.of("factor", factor, Unit.RATIO))
                .with(Column.of("areal_depth", areal, table.column("mean").unit()));
    }

    private static String squareMiles(Area area) {
        return Decimal.format(area.squareMiles(), 5) + " square miles";
    }
}
