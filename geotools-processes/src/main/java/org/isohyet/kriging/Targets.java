package org.isohyet.kriging;

import java.util.Arrays;
import java.util.Map;
import org.isohyet.ground.Crs;
import org.isohyet.surface.Grid;

/** A few hundred places, near each other if they are cells, and where each one's result belongs. */
final class Targets {
    static final int MOST = 1024;
    private static final int TILE = 32;

    final int[] slots;
    final double[] points;
    final Crs crs;
    private final Map<String, double[]> columns;

    Targets(int[] slots, double[] points, Crs crs, Map<String, double[]> columns) {
        this.slots = slots;
        this.points = points;
        this.crs = crs;
        this.columns = columns;
    }

    static int tiles(Grid grid) {
        return tilesOver(grid.columns()) * tilesOver(grid.rows());
    }

    private static int tilesOver(int cells) {
        return (cells + TILE - 1) / TILE;
    }

    /** The cells of one tile, back and forth along its rows so that each is beside the last. */
    static Targets tile(Grid grid, int tile) {
        int left = tile % tilesOver(grid.columns()) * TILE;
        int top = tile / tilesOver(grid.columns()) * TILE;
        int width = Math.min(TILE, grid.columns() - left);
        int height = Math.min(TILE, grid.rows() - top);
        double[] xs = new double[width];
        Arrays.setAll(xs, column -> grid.x(left + column));
        int[] slots = new int[width * height];
        double[] points = new double[2 * slots.length];
        for (int row = 0, i = 0; row < height; row++) {
            double y = grid.y(top + row);
            int first = (top + row) * grid.columns() + left;
            for (int step = 0; step < width; step++, i++) {
                int column = row % 2 == 0 ? step : width - 1 - step;
                slots[i] = first + column;
                points[2 * i] = xs[column];
                points[2 * i + 1] = y;
            }
        }
        return new Targets(slots, points, grid.crs(), Map.of());
    }

    double[] valuesOf(Covariate covariate) {
        double[] column = columns.get(covariate.name());
        return column == null
                ? covariate.at(points, crs)
                : Arrays.stream(slots).mapToDouble(slot -> column[slot]).toArray();
    }
}
