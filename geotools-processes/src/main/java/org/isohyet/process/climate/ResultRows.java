package org.isohyet.process.climate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.isohyet.quantity.Decimal;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Run;
import org.isohyet.significance.Significance;
import org.isohyet.table.Column;
import org.isohyet.table.Origin;
import org.isohyet.table.Table;
import org.jspecify.annotations.Nullable;

/** A table that is filled cell by cell under its columns' names, for tables whose columns depend on the request. */
final class ResultRows {
    private static final int DIGITS = 6;

    /** Smaller numbers are the noise of a sum, or chances that nobody could act on. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    private final Map<String, Unit> units = new HashMap<>();
    private int size;

    /** Starts a row with its station. */
    ResultRows add(String station) {
        size++;
        return put("station", station);
    }

    /** Text or a whole number; null is missing. */
    ResultRows put(String column, @Nullable Object cell) {
        List<@Nullable Object> cells = columns.computeIfAbsent(column, name -> new ArrayList<>());
        pad(cells).set(size - 1, cell);
        return this;
    }

    /** A measure, to six digits; NaN is missing. */
    ResultRows number(String column, double value) {
        return put(column, Math.abs(value) < NEGLIGIBLE ? 0 : Decimal.round(value, DIGITS));
    }

    /** A measure in a column whose name ends with its unit, so that the unit survives any file. */
    ResultRows in(Unit unit, String stem, double value) {
        String column = unit.isKnown() ? stem + "_" + unit : stem;
        units.put(column, unit);
        return number(column, value);
    }

    /** A chance, in a column whose name ends with {@code _probability}. */
    ResultRows chance(String stem, double value) {
        return in(Unit.PROBABILITY, stem, Math.max(0, Math.min(1, value)));
    }

    /** The outcome of a test. */
    ResultRows outcome(Significance test) {
        return number("statistic", test.statistic())
                .number("freedom", test.freedom())
                .number("p_value", test.chance())
                .put("verdict", test.verdict());
    }

    private List<@Nullable Object> pad(List<@Nullable Object> cells) {
        while (cells.size() < size) {
            cells.add(null);
        }
        return cells;
    }

    Table table(String name) {
        columns.putIfAbsent("station", new ArrayList<>());
        return Table.of(
                Origin.numbered(name, "row"),
                columns.entrySet().stream()
                        .map(column -> new Column(
                                column.getKey(),
                                pad(column.getValue()),
                                units.getOrDefault(column.getKey(), Unit.UNKNOWN)))
                        .toList());
    }

    /** The table of an output, filled from each of {@code parts}; null if the run does not want it. */
    static <T> @Nullable Table of(String output, List<T> parts, BiConsumer<T, ResultRows> fill, Run run) {
        return run.wants(output) ? always(output, parts, fill, run) : null;
    }

    static <T> Table always(String name, List<T> parts, BiConsumer<T, ResultRows> fill, Run run) {
        ResultRows rows = new ResultRows();
        for (int i = 0; i < parts.size(); i++) {
            run.progress("Tabulating " + name, (double) i / parts.size());
            fill.accept(parts.get(i), rows);
        }
        return rows.table(name);
    }
}
