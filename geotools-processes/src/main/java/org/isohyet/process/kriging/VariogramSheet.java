package org.isohyet.process.kriging;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isohyet.chart.Axis;
import org.isohyet.chart.Chart;
import org.isohyet.document.Document.Svg;
import org.isohyet.ground.Crs;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;
import org.isohyet.variogram.EmpiricalVariogram;
import org.isohyet.variogram.Structure;
import org.isohyet.variogram.Variogram;

/** Binned variograms beside a model, as a table and as a plot. */
final class VariogramSheet {
    private static final int BEARINGS = 36;
    private static final int CURVE_POINTS = 120;

    private final Variogram model;
    private final Crs crs;
    private final Map<Double, EmpiricalVariogram> byBearing = new LinkedHashMap<>();

    VariogramSheet(Variogram model, Crs crs) {
        this.model = model;
        this.crs = crs;
    }

    /** Adds the bins along a bearing, which is NaN for every direction. */
    void add(double bearing, EmpiricalVariogram bins) {
        byBearing.put(bearing, bins);
    }

    private double modelled(double metres, double bearing) {
        return Double.isNaN(bearing)
                ? IntStream.range(0, BEARINGS)
                        .mapToDouble(i -> modelled(metres, 180.0 * i / BEARINGS))
                        .average()
                        .orElseThrow()
                : model.semivariance(metres, bearing, crs.metresPerUnit());
    }

    Table table(Unit unit) {
        TableBuilder table = Table.withColumns(
                        "direction", "lower", "upper", "pairs", "mean_distance", "gamma", "model")
                .unit(crs.isPlanar() ? Unit.UNKNOWN : Unit.METRES, "lower", "upper", "mean_distance")
                .unit(unit, "gamma", "model");
        byBearing.forEach((bearing, empirical) -> empirical
                .bins()
                .forEach(bin -> table.row(
                        bearing,
                        bin.lower(),
                        bin.upper(),
                        bin.pairs(),
                        bin.meanDistance(),
                        bin.semivariance(),
                        modelled(bin.meanDistance(), bearing))));
        return table.build("variogram");
    }

    Svg plot(String value, Unit unit) {
        double metresPerTick = crs.isPlanar() ? 1 : 1000;
        double farthest = byBearing.values().stream()
                .flatMap(one -> one.bins().stream())
                .mapToDouble(EmpiricalVariogram.Bin::upper)
                .max()
                .orElse(1);
        double[] metres = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> farthest * Math.max(i, 1e-6) / CURVE_POINTS)
                .toArray();
        double[] xs = Arrays.stream(metres).map(h -> h / metresPerTick).toArray();
        Function<Double, double[]> curve =
                bearing -> Arrays.stream(metres).map(h -> modelled(h, bearing)).toArray();
        Chart chart = Chart.titled(
                        "Variogram of " + value,
                        Axis.linear(crs.isPlanar() ? "Distance" : "Distance (km)")
                                .from(0),
                        Axis.linear("Semivariance").in(unit).from(0))
                .subtitle(model.toString());
        byBearing.forEach((bearing, empirical) -> {
            String name = bearing.isNaN() ? "All directions" : Decimal.format(bearing) + "°";
            chart.line(name, xs, curve.apply(bearing))
                    .points(
                            name,
                            empirical.bins().stream()
                                    .mapToDouble(bin -> bin.meanDistance() / metresPerTick)
                                    .toArray(),
                            empirical.bins().stream()
                                    .mapToDouble(EmpiricalVariogram.Bin::semivariance)
                                    .toArray());
        });
        if (byBearing.containsKey(Double.NaN)) {
            model.structures().stream()
                    .map(Structure::anisotropy)
                    .filter(one -> one.ratio() < 1)
                    .findFirst()
                    .ifPresent(one -> chart.dashed(
                                    "Model along " + Decimal.format(one.angle()) + "°", xs, curve.apply(one.angle()))
                            .dashed("Model across", xs, curve.apply(one.angle() + 90)));
        }
        return chart.svg("variogram");
    }
}
