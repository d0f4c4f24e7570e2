package org.isohyet.process.storm;

import java.util.ArrayList;
import java.util.List;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.isohyet.ground.Crs;
import org.isohyet.ground.Position;
import org.isohyet.process.Task;
import org.isohyet.quantity.Decimal;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.storm.PercentOfReference;
import org.isohyet.storm.Transposition;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.jspecify.annotations.Nullable;

@DescribeProcess(
        title = "Move a storm to a new centre",
        description =
                "Isopercentual transposition: moves a pattern of percentages and multiplies it by the reference depth"
                        + " where it lands, so that terrain stays where it is. The storm keeps its size on the ground. Cells that it"
                        + " does not reach are missing.")
record Transpose(
        @DescribeParameter(
                name = "percent",
                description =
                        "The storm as a percentage of the reference, from Isopercentual. A storm in inches or millimetres is first divided by the reference where it fell. Several bands are steps in time.")
        SurfaceStack percent,

        @DescribeParameter(name = "reference", description = "The reference depths, such as the 100-year map.")
        Surface reference,

        @DescribeParameter(
                name = "from",
                description = "The point of the storm to move, x,y in the storm's CRS. Left out, its peak.")
        @Nullable
        Position from,

        @DescribeParameter(
                name = "to",
                description = "Where that point goes, x,y in the reference's CRS. Several centres give one band each.")
        List<Position> to,

        @DescribeParameter(name = "crs", description = "The CRS of the points, if it is not that of the rasters.")
        @Nullable
        Crs crs,

        @DescribeParameter(
                name = "rotation",
                description = "Degrees to turn the storm, clockwise.",
                defaultValue = "0",
                minValue = -360,
                maxValue = 360)
        double rotation,

        @DescribeParameter(
                name = "wholeCells",
                description = "Move by whole rows and columns, as the Gila study did.",
                defaultValue = "false")
        boolean wholeCells,

        @DescribeParameter(
                name = "cap",
                description =
                        "The most by which a depth may grow: the reference where it lands over the reference where it fell, such as 1.2.",
                minValue = 0)
        @Nullable
        Double cap)
        implements Task<SurfaceStack> {

    @Override
    @DescribeResult(name = "result", description = "Depths on the reference's grid, in its unit.")
    public SurfaceStack execute(Run run) {
        Limit.CELLS.check(
                (long) reference.grid().size() * percent.bands().size() * to.size(), "cells in the moved storms");
        SurfaceStack pattern = PercentOfReference.pattern(percent, reference, run);
        Position centre = centre(pattern);
        checkResolution(pattern.grid(), centre, run);
        List<Surface> bands = new ArrayList<>();
        List<String> shifts = new ArrayList<>();
        for (Position given : to) {
            Position destination =
                    crs == null ? given : given.transform(crs, reference.grid().crs());
            SurfaceStack moved = move(pattern, centre, destination, run);
            shifts.add(moved.provenance().get("shift").orElseThrow());
            for (Surface band : moved.bands()) {
                String place = "centred on " + given;
                bands.add(band.named(
                        pattern.bands().size() == 1
                                ? place
                                : to.size() == 1 ? band.name() : band.name() + " " + place));
            }
        }
        run.fact("source", percent.name());
        run.fact("shift", String.join("; ", shifts));
        return new SurfaceStack("transposed storm", bands, Provenance.NONE);
    }

    private Position centre(SurfaceStack pattern) {
        if (from == null) {
            return pattern.total().peak();
        }
        Position centre =
                crs == null ? from : from.transform(crs, pattern.grid().crs());
        if (pattern.grid().indexOf(centre.x(), centre.y()) < 0) {
            throw new InputException(outside(centre, pattern.name(), pattern.grid())).forInput("from");
        }
        return centre;
    }

    private SurfaceStack move(SurfaceStack pattern, Position centre, Position destination, Run run) {
        Transposition move = Transposition.from(centre).to(destination).rotated(rotation);
        move = wholeCells ? move.byWholeCells() : move;
        SurfaceStack moved = (cap == null ? move : move.cappedAt(cap)).apply(pattern, reference, run);
        boolean offGrid = reference.grid().indexOf(destination.x(), destination.y()) < 0;
        String outside = outside(destination, reference.name(), reference.grid());
        if (moved.bands().stream().allMatch(band -> band.present().findAny().isEmpty())) {
            throw new InputException(
                            "The moved storm reaches no cell that has a reference depth. " + (offGrid ? outside : ""))
                    .forInput("to");
        }
        if (offGrid) {
            run.warn(outside);
        }
        return moved;
    }

    private static String outside(Position point, String name, Grid grid) {
        return "The point " + point + " is outside " + name + ", which covers " + grid.bounds() + " in " + grid.crs()
                + ". Longitude or easting comes first.";
    }

    private void checkResolution(Grid pattern, Position centre, Run run) {
        Grid grid = reference.grid();
        int middle = grid.columns() / 2;
        double coarse = grid.cellAreas(grid.rows() / 2, middle, middle + 1)[0];
        int cell = pattern.indexOf(centre.x(), centre.y());
        int column = cell % pattern.columns();
        double fine = pattern.cellAreas(cell / pattern.columns(), column, column + 1)[0];
        if (coarse > 9 * fine) {
            run.warn("The reference's cells are " + Decimal.format(Math.sqrt(coarse / fine), 2)
                    + " times as wide as the storm's."
                    + " The storm is read at their centres, which can miss its peaks; use a finer reference.");
        }
    }
}
