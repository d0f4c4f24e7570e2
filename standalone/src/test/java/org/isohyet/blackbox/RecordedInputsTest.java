package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isohyet.document.Bundle;
import org.isohyet.ground.Position;
import org.isohyet.process.Host;
import org.isohyet.process.Input;
import org.isohyet.run.Data;
import org.isohyet.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A report's commands are made from provenance, so each literal must be recorded as it would be typed. */
class RecordedInputsTest {
    @ParameterizedTest
    @MethodSource("org.isohyet.blackbox.Example#all")
    void everyLiteralCanBeGivenAgain(Example example) throws IOException {
        example.inProcess().values().stream()
                .flatMap(result ->
                        result instanceof Bundle bundle ? bundle.files().values().stream() : Stream.of(result))
                .filter(Data.class::isInstance)
                .map(result -> ((Data) result).provenance().entries())
                .forEach(record -> example.process().inputs().forEach(input -> check(input, record)));
    }

    private static void check(Input input, Map<String, String> record) {
        boolean derived =
                List.of(record.getOrDefault("derived", "").split(",", -1)).contains(input.name());
        String text = record.get(input.name() + (derived ? "AsGiven" : ""));
        if (text != null && input.dataKind().isEmpty()) {
            String separator = input.type() == Position.class ? ";" : ",";
            for (String value : input.repeatable() ? text.split(separator, -1) : new String[] {text}) {
                assertThatCode(() -> input.read(value, Host.NONE, Run.unwatched()))
                        .as(input.name() + " = " + text)
                        .doesNotThrowAnyException();
            }
        }
    }
}
