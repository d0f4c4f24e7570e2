package org.isohyet.process.climate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isohyet.chart.Axis;
import org.isohyet.chart.Chart;
import org.isohyet.document.Document;
import org.isohyet.occurrence.Comparison;
import org.isohyet.occurrence.PoissonStorms;
import org.isohyet.occurrence.StormProcess;
import org.isohyet.occurrence.Storms;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.records.Station;
import org.jspecify.annotations.Nullable;

/** One station's storm process, and the rows and chart that it gives. */
final class ArrivalStation {
    /** What was asked of every station; the depths are in the record's unit. */
    record Question(List<DayOfYear> starts, int days, List<Integer> ranks, List<Double> depths, Unit unit) {}

    private static final int YEAR = 365;
    private static final LocalDate NEW_YEAR = LocalDate.of(2001, 1, 1);

    private final Station station;
    private final Storms storms;
    private final StormProcess process;
    private final Question question;

    ArrivalStation(Station station, Storms storms, StormProcess process, Question question) {
        this.station = station;
        this.storms = storms;
        this.process = process;
        this.question = question;
    }

    Station station() {
        return station;
    }

    Storms storms() {
        return storms;
    }

    StormProcess process() {
        return process;
    }

    /** Whether the record ever covers every day of the interval from a date. */
    boolean covers(DayOfYear from) {
        return !Double.isNaN(process.meanTotal(from.value(), question.days()));
    }

    /** Whether the count or the total from any date fails its test at 1%. */
    boolean isRejected() {
        return question.starts().stream()
                .anyMatch(from -> count(from).fit().chance() < 0.01
                        || interval(from).fit().chance() < 0.01);
    }

    private Comparison count(DayOfYear from) {
        return Comparison.ofCount(storms, process, from.value(), question.days());
    }

    private Comparison interval(DayOfYear from) {
        return Comparison.ofInterval(storms, process, from.value(), question.days());
    }

    private Comparison waitFor(DayOfYear from, int v) {
        return Comparison.ofWait(storms, process, from.value(), v);
    }

    private Comparison total(DayOfYear from, int v) {
        return Comparison.ofStorms(storms, process, from.value(), v);
    }

    void summary(ResultRows rows) {
        for (DayOfYear from : question.starts()) {
            Comparison count = count(from);
            Comparison total = interval(from);
            rows.add(station.id())
                    .put("from", from.label())
                    .put("days", question.days())
                    .put("years", count.years());
            modelled(rows, from, "");
            rows.number("storms_record", count.recordMean())
                    .number("over_dispersion", count.recordVariance() / count.modelMean())
                    .in(question.unit(), "total_record", total.recordMean())
                    .put("count_fit", count.fit().verdict())
                    .put("total_fit", total.fit().verdict());
        }
    }

    /** One row for a gauge layer, with each starting date in its columns' names. */
    void wide(ResultRows rows) {
        rows.add(station.id());
        question.starts()
                .forEach(from -> modelled(rows, from, "_" + from.toString().toLowerCase(Locale.ROOT)));
    }

    private void modelled(ResultRows rows, DayOfYear from, String suffix) {
        double expected = process.expected(from.value(), question.days())[question.days()];
        rows.number("storms" + suffix, expected)
                .in(question.unit(), "total" + suffix, process.meanTotal(from.value(), question.days()))
                .chance("no_storm" + suffix, PoissonStorms.exactly(0, expected));
        DoubleUnaryOperator atMost = process.intervalTotal(from.value(), question.days());
        for (double depth : question.depths()) {
            rows.chance("over_" + Decimal.format(depth, 6) + question.unit() + suffix, 1 - atMost.applyAsDouble(depth));
        }
        for (int v : question.ranks()) {
            rows.number("days_to_storm" + v + suffix, waitFor(from, v).modelMedian());
        }
    }

    private double[] whereCovered(IntToDoubleFunction value) {
        return IntStream.range(0, YEAR)
                .mapToDouble(day -> process.covers(day) ? value.applyAsDouble(day) : Double.NaN)
                .toArray();
    }

    void parameters(ResultRows rows) {
        double[] rawL1 = process.l1().raw();
        double[] rawL2 = process.l2().raw();
        double[] l1 = whereCovered(process.l1()::at);
        double[] l2 = whereCovered(process.l2()::at);
        for (int day = 0; day < YEAR; day++) {
            rows.add(station.id())
                    .put("day", day + 1)
                    .put("date", DayOfYear.label(NEW_YEAR.plusDays(day)))
                    .number("l1_raw", rawL1[day])
                    .number("l2_raw", rawL2[day])
                    .number("l1", l1[day])
                    .number("l2", l2[day])
                    .in(question.unit(), "storm_depth", 1 / l2[day])
                    .in(question.unit(), "daily_rain", l1[day] / l2[day]);
        }
    }

    private record Case(
            DayOfYear from, String quantity, @Nullable Integer v, String unit, Comparison comparison) {
        ResultRows start(ResultRows rows, Station station) {
            return rows.add(station.id())
                    .put("from", from.label())
                    .put("quantity", quantity)
                    .put("v", v)
                    .put("unit", unit);
        }
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        String unit = question.unit().symbol();
        for (DayOfYear from : question.starts()) {
            cases.add(new Case(from, "storm count", null, "storms", count(from)));
            cases.add(new Case(from, "interval total", null, unit, interval(from)));
            for (int v : question.ranks()) {
                cases.add(new Case(from, "time to storm v", v, "days", waitFor(from, v)));
                cases.add(new Case(from, "total of v storms", v, unit, total(from, v)));
            }
        }
        return cases;
    }

    void distributions(ResultRows rows) {
        for (Case one : cases()) {
            double[] values = one.comparison().values();
            double[] model = one.comparison().model();
            double[] record = one.comparison().record();
            for (int i = 0; i < values.length; i++) {
                one.start(rows, station)
                        .number("at_most", values[i])
                        .number("model", model[i])
                        .number("record", record[i]);
            }
        }
    }

    void tests(ResultRows rows) {
        for (Case one : cases()) {
            Comparison comparison = one.comparison();
            one.start(rows, station)
                    .put("years", comparison.years())
                    .number("model_mean", comparison.modelMean())
                    .number("record_mean", comparison.recordMean())
                    .put("test", one.unit().equals("storms") ? "chi-square" : "Kolmogorov-Smirnov")
                    .outcome(comparison.fit());
        }
    }

    Document.Svg chart() {
        Axis dates = DayOfYear.axis("", NEW_YEAR, YEAR);
        double[] x = WetDayChart.numbers(1, YEAR);
        Axis chance = Axis.linear("Chance of no more").from(0).to(1.02);
        Axis depth = Axis.linear("Depth").in(question.unit()).from(0);
        Chart rate = Chart.titled(
                        "Storms a day, L1", dates, Axis.linear("Storms a day").from(0))
                .points("", x, process.l1().raw())
                .line("Smoothed", x, whereCovered(process.l1()::at));
        Chart size = Chart.titled("Mean depth of a storm, 1 / L2", dates, depth)
                .points(
                        "",
                        x,
                        Arrays.stream(process.l2().raw())
                                .map(inverse -> 1 / inverse)
                                .toArray())
                .line("Smoothed", x, whereCovered(day -> 1 / process.l2().at(day)));
        int v = question.ranks().get(question.ranks().size() / 2);
        List<Chart> panels = List.of(
                rate,
                size,
                beside(
                        Chart.titled(
                                "Storms in " + question.days() + " days",
                                Axis.whole("Storms").from(0),
                                chance),
                        this::count),
                beside(Chart.titled("Total in " + question.days() + " days", depth, chance), this::interval),
                beside(
                        Chart.titled("Time to storm " + v, Axis.whole("Days").from(0), chance),
                        from -> waitFor(from, v)),
                beside(
                        Chart.titled("Total of " + v + (v == 1 ? " storm" : " storms"), depth, chance),
                        from -> total(from, v)));
        return Chart.panels(
                "storm arrivals", "Storms at " + station.label() + ": model (lines) and record (points)", 2, panels);
    }

    private Chart beside(Chart chart, Function<DayOfYear, Comparison> compare) {
        for (DayOfYear from : question.starts()) {
            Comparison comparison = compare.apply(from);
            double[] values = comparison.values();
            double[] record = comparison.record();
            int every = 1 + values.length / 80;
            Arrays.setAll(record, i -> i % every == 0 ? record[i] : Double.NaN);
            if (values.length > 1) {
                chart.line("From " + from.label(), values, comparison.model())
                        .points("From " + from.label(), values, record);
            }
        }
        return chart;
    }
}
