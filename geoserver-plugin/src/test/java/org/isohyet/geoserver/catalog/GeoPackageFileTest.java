package org.isohyet.geoserver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.isohyet.table.Column;
import org.isohyet.table.Origin;
import org.isohyet.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoPackageFileTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            rain,    0;0.8;,             Double
            rain_in, 0;1,                Double
            year,    1951;1952,          Long
            station, 007;12,             String
            station, 1234567890123456789, String
            rain_in, 0.5;T,              String
            low,     true;false,         String
            """)
    void typesAColumnByAllItsCells(String name, String cells, String type) {
        assertThat(GeoPackageFile.typeOf(Column.of(name, List.of(cells.split(";", -1))))
                        .getSimpleName())
                .isEqualTo(type);
    }

    @Test
    void givesColumnsNamesThatWfsAndSqliteCanHold() {
        Table table = Table.of(
                Origin.numbered("gauges", "row"),
                Stream.of("Rain (inches)", "24h", "fid", "name", "Name", "share %", "año", "雨", "a_very_long_name_in")
                        .map(name -> Column.of(name, List.of("1")))
                        .toList());

        assertThat(GeoPackageFile.storedColumns(table).keySet())
                .containsExactly(
                        "Rain_inches",
                        "c24h",
                        "fid_2",
                        "name",
                        "Name_2",
                        "share_pct",
                        "ano",
                        "c",
                        "a_very_long_name_in");
    }
}
