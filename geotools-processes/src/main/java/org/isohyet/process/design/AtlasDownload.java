package org.isohyet.process.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.io.Text;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.table.Origin;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;

/** The point estimates that NOAA's Precipitation Frequency Data Server gives as a CSV file. */
final class AtlasDownload {
    private static final Pattern TITLE = Pattern.compile("(?i)point precipitation frequency estimates \\(([^)]*)\\)");
    private static final int TITLE_LENGTH = 300;

    private AtlasDownload() {}

    /** A table of return_period, duration and depth if the source is such a download, and otherwise the table it holds. */
    static Table orTable(Source source, Run run) {
        Matcher title = TITLE.matcher(Text.head(source, TITLE_LENGTH));
        if (!title.find()) {
            return Formats.read(source, Table.class, run);
        }
        Unit unit = Unit.named(title.group(1));
        if (!unit.isDepth()) {
            throw new InputException(
                    source.name() + " is in " + title.group(1) + ". Download depths, not intensities.");
        }
        List<String> lines = Text.of(source)
                .lines()
                .map(line ->
                        line.replace("\"", "").replace('\u00a0', ' ').strip().replaceAll("[,;\\s]+$", ""))
                .toList();
        int header = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).toLowerCase(Locale.ROOT).startsWith("by duration"))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(source.name() + " has no line of return periods. Download it again."));
        if (!lines.get(header).contains("ARI")
                || (header > 0 && lines.get(header - 1).contains("BOUND"))) {
            throw new InputException(
                    source.name()
                            + " does not begin with estimates by recurrence interval. Download the partial-duration estimates.");
        }
        List<String> periods = cells(lines.get(header));
        TableBuilder table =
                Table.withColumns("return_period", "duration", "depth").unit(unit, "depth");
        List<Integer> places = new ArrayList<>();
        for (int line = header + 1; line < lines.size() && lines.get(line).matches("|\\d.*"); line++) {
            if (lines.get(line).isEmpty()) {
                continue;
            }
            places.add(line + 1);
            List<String> cells = cells(lines.get(line));
            if (cells.size() != periods.size()) {
                throw new InputException(source.name() + ", line " + (line + 1)
                        + ": there is not one depth for each return period. Download it again.");
            }
            for (int i = 1; i < cells.size(); i++) {
                table.row(
                        periods.get(i),
                        cells.get(0).replace(":", ""),
                        cells.get(i).replace(',', '.'));
            }
        }
        return Table.of(
                new Origin(source.name(), row -> "line " + places.get(row / (periods.size() - 1))),
                table.build(source.name()).columns());
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split(line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .toList();
    }
}
