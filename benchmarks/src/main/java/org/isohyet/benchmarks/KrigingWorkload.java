package org.isohyet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.isohyet.gauge.Gauge;
import org.isohyet.gauge.Gauges;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.ground.Position;
import org.isohyet.kriging.KrigedGrid;
import org.isohyet.kriging.Kriging;
import org.isohyet.kriging.Neighbourhood;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Monitor;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.variogram.Variogram;

/** Ordinary kriging of made-up gauges over a square of 100 km, with the same numbers as the peers' scripts use. */
public enum KrigingWorkload {
    /** 106 gauges onto 1000 by 1000 cells. */
    W1(106, 1000, Integer.MAX_VALUE, false),
    /** W1 with its variance. */
    W1_VARIANCE(106, 1000, Integer.MAX_VALUE, true),
    /** 1,720 gauges onto 500 by 500 cells. */
    W2(1720, 500, Integer.MAX_VALUE, false),
    /** W2 with its variance. */
    W2_VARIANCE(1720, 500, Integer.MAX_VALUE, true),
    /** The nearest 32 of 10,000 gauges onto 1000 by 1000 cells, with the variance. */
    W3(10_000, 1000, 32, true);

    private static final double SIDE_METRES = 100_000;
    private static final Variogram MODEL = Variogram.parse("nugget(0.1)+exponential(sill=1,range=20km)");

    final int gaugeCount;
    final int side;
    final boolean withVariance;
    private final int neighbours;

    KrigingWorkload(int gaugeCount, int side, int neighbours, boolean withVariance) {
        this.gaugeCount = gaugeCount;
        this.side = side;
        this.neighbours = neighbours;
        this.withVariance = withVariance;
    }

    /** Places and readings from the Park-Miller generator. */
    static Gauges gauges(int count) {
        List<Gauge> gauges = new ArrayList<>();
        long state = 20_261_221;
        double[] draws = new double[3];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < 3; k++) {
                state = state * 48_271 % Integer.MAX_VALUE;
                draws[k] = (double) state / Integer.MAX_VALUE;
            }
            double x = SIDE_METRES * draws[0];
            double y = SIDE_METRES * draws[1];
            gauges.add(new Gauge(
                    "g" + i, new Position(x, y), 10 + Math.sin(x / 15_000) + Math.cos(y / 11_000) + draws[2] - 0.5, i));
        }
        return new Gauges(gauges, Crs.PLANAR, Unit.MILLIMETRES);
    }

    static Grid grid(int columns, int rows) {
        return new Grid(Crs.PLANAR, new Bounds(0, 0, SIDE_METRES, SIDE_METRES), columns, rows);
    }

    /** The whole job, from gauges to finished maps of {@code cells} each way. */
    KrigedGrid complete(Gauges gauges, int cells, int threads) {
        KrigedGrid maps = Kriging.of(gauges)
                .with(MODEL)
                .with(Neighbourhood.nearest(neighbours))
                .onto(grid(cells, cells), Run.of(Monitor.NONE, threads, output -> true));
        if (withVariance) {
            maps.stdError();
        }
        maps.estimate();
        return maps;
    }
}
