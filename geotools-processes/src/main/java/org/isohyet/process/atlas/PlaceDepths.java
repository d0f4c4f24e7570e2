package org.isohyet.process.atlas;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.isohyet.atlas.Atlas;
import org.isohyet.atlas.MapKey;
import org.isohyet.frequency.Estimate;
import org.isohyet.ground.Position;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.ReturnPeriod;
import org.isohyet.quantity.TimeSpan;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;

/**
 * An atlas's depths at one point or basin.
 *
 * @param position in the atlas's CRS; for a basin, its centroid
 * @param coverage the share of the place that the atlas covers
 */
record PlaceDepths(String name, Position position, double coverage, NavigableMap<MapKey, Estimate> depths) {
    private static final int DIGITS = 6;

    static PlaceDepths of(
            String name,
            Position position,
            double coverage,
            Atlas atlas,
            List<MapKey> keys,
            ToDoubleFunction<Surface> reading) {
        NavigableMap<MapKey, Estimate> depths = new TreeMap<>();
        keys.forEach(key -> depths.put(key, atlas.read(key, reading)));
        return new PlaceDepths(name, position, coverage, depths);
    }

    boolean isEmpty() {
        return depths.values().stream().allMatch(depth -> Double.isNaN(depth.value()));
    }

    List<TimeSpan> durations() {
        return depths.keySet().stream().map(MapKey::duration).distinct().toList();
    }

    List<ReturnPeriod> periods() {
        return depths.keySet().stream().map(MapKey::period).distinct().sorted().toList();
    }

    /** One depth with its bounds; all NaN if the atlas lacks it. */
    Estimate get(MapKey key) {
        return depths.getOrDefault(key, new Estimate(Double.NaN, Double.NaN, Double.NaN));
    }

    void warnIfFalling(Run run) {
        List<String> falling = depths.keySet().stream()
                .filter(key -> depths.headMap(key, false).keySet().stream()
                        .anyMatch(less -> less.period().compareTo(key.period()) <= 0
                                && get(less).value() > get(key).value() * (1 + 1e-6)))
                .map(MapKey::toString)
                .toList();
        if (!falling.isEmpty()) {
            run.warn("At " + name + " the atlas has less depth than at a shorter duration or return period in "
                    + Run.list(falling) + ". Check that its maps belong together and share a unit.");
        }
    }

    static Unit perHour(Unit unit) {
        return unit.isKnown() ? new Unit(unit + "/h") : unit;
    }

    static Table table(List<PlaceDepths> places, Unit unit) {
        TableBuilder rows = Table.withColumns(
                        "name",
                        "duration",
                        "hours",
                        "return_period",
                        "depth",
                        "lower",
                        "upper",
                        "intensity",
                        "coverage")
                .unit(unit, "depth", "lower", "upper")
                .unit(perHour(unit), "intensity");
        for (PlaceDepths place : places) {
            place.depths.forEach((key, depth) -> rows.row(
                    place.name,
                    key.duration().toString(),
                    Decimal.round(key.duration().hours(), DIGITS),
                    key.period().years(),
                    Decimal.round(depth.value(), DIGITS),
                    Decimal.round(depth.lower(), DIGITS),
                    Decimal.round(depth.upper(), DIGITS),
                    Decimal.round(depth.value() / key.duration().hours(), DIGITS),
                    Decimal.round(place.coverage, 4)));
        }
        return rows.build("depth-duration-frequency");
    }
}
