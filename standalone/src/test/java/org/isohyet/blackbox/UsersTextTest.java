package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.isohyet.document.Bundle;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.run.Data;
import org.isohyet.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renames a basin and a gauge in each example request that has them, and looks at every output in every format. */
class UsersTextTest {
    private static final String NAME = "=1+1<blink>&'/../x</blink>]]>";
    private static final Pattern RENAMED = Pattern.compile("(?m)(?<=\")Square(?=\")|^g1(?=,)|(?<=,)Bowie(?=,)");

    static List<Example> examples() throws IOException {
        List<Example> named = new ArrayList<>();
        for (Example example : Example.all()) {
            if (example.inputs().values().stream()
                    .flatMap(List::stream)
                    .anyMatch(value -> value instanceof Source file
                            && RENAMED.matcher(text(file)).find())) {
                named.add(example);
            }
        }
        assertThat(named).hasSizeGreaterThan(10);
        return named;
    }

    private static String text(Source file) {
        return new String(file.bytes(), StandardCharsets.ISO_8859_1);
    }

    private static Object renamed(Object value) {
        return value instanceof Source file
                        && RENAMED.matcher(text(file)).find()
                        && !text(file).contains("\0")
                ? Source.of(NAME, RENAMED.matcher(text(file)).replaceAll(NAME).getBytes(StandardCharsets.ISO_8859_1))
                : value;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void staysText(Example example) throws Exception {
        Map<String, List<Object>> given = example.inputs();
        given.values().forEach(values -> values.replaceAll(UsersTextTest::renamed));
        example.process().input("title").ifPresent(title -> given.put(title.name(), List.of(NAME)));
        for (Object output : example.run(given, Run.unwatched()).values()) {
            if (output instanceof Data data) {
                check(data);
            }
        }
    }

    private static void check(Data data) throws Exception {
        if (data instanceof Bundle bundle) {
            for (Map.Entry<String, Data> file : bundle.files().entrySet()) {
                assertThat(file.getKey()).doesNotContain("<", "..");
                check(file.getValue());
            }
        }
        for (Format format : Formats.writable(data.getClass())) {
            if (List.of(Format.CSV, Format.GML, Format.SVG, Format.HTML).contains(format)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                Formats.write(data, format, bytes);
                check(data.name() + " as " + format, bytes.toByteArray(), format);
            }
        }
    }

    private static void check(String what, byte[] file, Format format) throws Exception {
        String text = new String(file, StandardCharsets.UTF_8);
        if (format == Format.CSV) {
            assertThat(CSVFormat.DEFAULT.parse(new StringReader(text)).stream().flatMap(row -> row.stream()))
                    .as(what)
                    .noneMatch(cell -> cell.startsWith("="));
            return;
        }
        assertThat(text.contains("<blink>"))
                .as(what + " holds the name as markup")
                .isFalse();
        if (format != Format.HTML) {
            DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new ByteArrayInputStream(file));
        }
    }
}
