package org.isohyet.process.atlas;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.isohyet.atlas.Atlas;
import org.isohyet.atlas.MapKey;
import org.isohyet.chart.Axis;
import org.isohyet.chart.Chart;
import org.isohyet.document.Document;
import org.isohyet.frequency.Estimate;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.ReturnPeriod;
import org.isohyet.quantity.TimeSpan;
import org.isohyet.run.Run;

/** Depth- and intensity-duration-frequency curves. */
final class FrequencyCharts {
    private static final int MOST_PLACES = 12;

    private FrequencyCharts() {}

    static Document.Svg of(List<PlaceDepths> places, Atlas atlas, boolean intensity, Run run) {
        String what = intensity ? "Intensity" : "Depth";
        List<PlaceDepths> drawn =
                places.stream().filter(place -> !place.isEmpty()).toList();
        if (drawn.size() > MOST_PLACES) {
            run.note("The " + what.toLowerCase(Locale.ROOT) + " chart shows the first " + MOST_PLACES + " of "
                    + drawn.size() + " basins.");
        }
        List<Chart> charts = drawn.stream()
                .limit(MOST_PLACES)
                .map(place -> chart(
                        drawn.size() == 1 ? what + "-duration-frequency at " + place.name() : place.name(),
                        place,
                        atlas,
                        intensity))
                .toList();
        return charts.size() == 1
                ? charts.get(0).svg("frequency")
                : Chart.panels("frequency", what + "-duration-frequency", 2, charts);
    }

    private static Chart chart(String title, PlaceDepths place, Atlas atlas, boolean intensity) {
        Axis y = intensity
                ? Axis.logarithmic("Intensity").in(PlaceDepths.perHour(atlas.unit()))
                : Axis.linear("Depth").in(atlas.unit()).from(0);
        Function<MapKey, Estimate> value =
                key -> place.get(key).times(intensity ? 1 / key.duration().hours() : 1);
        Chart chart =
                place.durations().size() == 1 ? byPeriod(title, y, place, value) : byDuration(title, y, place, value);
        return chart.subtitle("Return periods of the " + atlas.series().label() + " series");
    }

    private static Chart byPeriod(String title, Axis y, PlaceDepths place, Function<MapKey, Estimate> value) {
        double[] years =
                place.periods().stream().mapToDouble(ReturnPeriod::years).toArray();
        List<Estimate> values = place.depths().keySet().stream().map(value).toList();
        String name = place.durations().get(0).toString();
        Chart chart = Chart.titled(
                title,
                years.length > 1
                        ? Axis.custom("Return period (years)", Math::log, years, Decimal::format)
                        : Axis.logarithmic("Return period (years)"),
                y);
        if (values.stream().allMatch(one -> Double.isFinite(one.lower() + one.upper()))) {
            chart.band(
                    name,
                    years,
                    values.stream().mapToDouble(Estimate::lower).toArray(),
                    values.stream().mapToDouble(Estimate::upper).toArray());
        }
        double[] depths = values.stream().mapToDouble(Estimate::value).toArray();
        return chart.line(name, years, depths).points(name, years, depths);
    }

    private static Chart byDuration(String title, Axis y, PlaceDepths place, Function<MapKey, Estimate> value) {
        double[] minutes = place.durations().stream()
                .mapToDouble(duration -> (double) duration.minutes())
                .toArray();
        Chart chart = Chart.titled(
                title,
                Axis.custom("Duration", Math::log, minutes, tick -> new TimeSpan(Math.round(tick)).toString()),
                y);
        for (ReturnPeriod period :
                place.periods().stream().sorted(Comparator.reverseOrder()).toList()) {
            double[] values = place.durations().stream()
                    .mapToDouble(duration ->
                            value.apply(new MapKey(duration, period)).value())
                    .toArray();
            String name = Decimal.format(period.years()) + "-year";
            chart.line(name, minutes, values).points(name, minutes, values);
        }
        return chart;
    }
}
