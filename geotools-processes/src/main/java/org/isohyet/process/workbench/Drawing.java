package org.isohyet.process.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isohyet.contour.Contours;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Crs;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.style.Scale;
import org.isohyet.style.StyleChoice;
import org.isohyet.style.Styles;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** A raster as coloured bands and lines in longitude and latitude, which a browser can draw by itself. */
record Drawing(Features bands, Features lines, Table legend) {
    /** About as many cells as a map has room to show. */
    private static final double MOST_CELLS = 400_000;

    /** A metre or so, which halves the size of a reply. */
    private static final double STEPS_PER_DEGREE = 1e5;

    /** Undoes the hair by which a class's edge lies under its round number. */
    private static final int LEVEL_DIGITS = 6;

    static Drawing of(Surface raster, StyleChoice choice, Run run) {
        Scale scale =
                Objects.requireNonNull(Styles.of(raster, choice, raster.name()).scale());
        List<Scale.Step> steps = scale.steps();
        List<Double> levels = steps.subList(0, steps.size() - 1).stream()
                .map(step -> Decimal.round(step.below(), LEVEL_DIGITS))
                .distinct()
                .toList();
        Contours contours = Contours.of(coarsened(raster, run), levels, run);
        Features bands = contours.bands();
        List<String> colours = Arrays.stream(bands.numbers("lower"))
                .mapToObj(lower -> steps.get(scale.indexOf(lower)).colour().hex())
                .toList();
        Features lines = contours.lines();
        double[] heights = lines.numbers("level");
        boolean hasDry = steps.get(0).label().equals(Scale.DRY_LABEL);
        int[] wet = IntStream.range(0, heights.length)
                .filter(row -> !hasDry || heights[row] > levels.get(0))
                .toArray();
        TableBuilder legend = Table.withColumns("label", "colour");
        steps.forEach(step -> legend.row(step.label(), step.colour().hex()));
        return new Drawing(
                light(bands.with(Column.of("colour", colours))), light(lines.select(wet)), legend.build("legend"));
    }

    /** The raster in the depth unit that the viewer has chosen, if it holds depths. */
    static Surface shownIn(@Nullable Unit unit, Surface raster) {
        return unit != null && unit.isDepth() && raster.unit().isDepth() ? raster.in(unit) : raster;
    }

    /** Refuses data that have no place on the Earth. */
    static void requirePlaced(Data data, Crs crs) {
        if (crs.isPlanar()) {
            throw new InputException(data.name() + " does not say what CRS it is in, so it cannot be put on a map.");
        }
    }

    private static Surface coarsened(Surface raster, Run run) {
        Grid grid = raster.grid();
        int factor = (int) Math.ceil(Math.sqrt(grid.size() / MOST_CELLS));
        if (factor == 1) {
            return raster;
        }
        run.warn("The drawing is from cells " + factor + " times as wide as the raster's, and may miss its peaks."
                + " Publish it to see every cell.");
        return raster.resampledTo(new Grid(
                grid.crs(), grid.bounds(), Math.max(1, grid.columns() / factor), Math.max(1, grid.rows() / factor)));
    }

    private static Features light(Features features) {
        Features degrees = features.in(GeoToolsCrs.wgs84());
        PrecisionModel precision = new PrecisionModel(STEPS_PER_DEGREE);
        List<Geometry> shapes = degrees.geometries().stream()
                .map(shape -> GeometryPrecisionReducer.reducePointwise(shape, precision))
                .toList();
        return Features.of(degrees, shapes, degrees.crs());
    }
}
