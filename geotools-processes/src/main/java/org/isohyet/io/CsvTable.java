package org.isohyet.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.isohyet.run.InputException;
import org.isohyet.table.Column;
import org.isohyet.table.Origin;
import org.isohyet.table.Table;

/** Tables as comma-separated text with a header row. */
final class CsvTable {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private CsvTable() {}

    static Table read(Source source) {
        try (CSVParser parser = FORMAT.parse(new InputStreamReader(source.open(), StandardCharsets.UTF_8))) {
            List<CSVRecord> lines = parser.getRecords();
            if (lines.isEmpty()) {
                throw new InputException(source.name() + " is empty.");
            }
            List<Column> columns = new ArrayList<>();
            for (String name : lines.get(0)) {
                int index = columns.size();
                columns.add(Column.of(
                        name,
                        lines.stream().skip(1).map(line -> line.get(index)).toList()));
            }
            return Table.of(new Origin(source.name(), row -> "line " + (row + 2)), columns);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(source.name() + " cannot be read: " + e.getMessage(), e);
        }
    }

    static void write(Table table, OutputStream out) throws IOException {
        CSVPrinter printer = FORMAT.print(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        printer.printRecord(table.columns().stream().map(Column::name));
        for (int row = 0; row < table.size(); row++) {
            for (Column column : table.columns()) {
                printer.print(column.text(row));
            }
            printer.println();
        }
        printer.flush();
    }
}
