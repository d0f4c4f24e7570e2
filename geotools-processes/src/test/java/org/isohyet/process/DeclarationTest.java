package org.isohyet.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.isohyet.io.Source;
import org.isohyet.quantity.TimeSpan;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.table.Table;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationTest {
    enum Method {
        L_MOMENTS,
        LIKELIHOOD
    }

    record Shared(
            @DescribeParameter(
                    name = "count",
                    description = "How many.",
                    defaultValue = "3",
                    minValue = 1,
                    maxValue = 9)
            int count) {}

    @DescribeProcess(title = "Example", description = "Echoes its inputs.")
    record Example(
            @DescribeParameter(name = "table", description = "A table.")
            Table table,

            @DescribeParameter(name = "method", description = "A choice.") @Nullable
            Method method,

            @DescribeParameter(name = "durations", description = "A list.", min = 0)
            List<TimeSpan> durations,

            Shared shared)
            implements Task<Example.Result> {
        record Result(
                @DescribeResult(name = "result", description = "The table.")
                Table table,

                @DescribeResult(name = "echo", description = "The literals.")
                String echo) {}

        @Override
        public Result execute(Run run) {
            run.fact("seed", "7");
            if (shared.count() == 9) {
                run.warn("Nine is many.");
                run.note("A row was left out.");
                run.fact("count", "8");
            }
            return new Result(table, method + " " + durations + " " + shared.count());
        }
    }

    private static final Declaration EXAMPLE = Declaration.of(Example.class);
    private static final Source TABLE = Source.of("t.csv", "a,b\n1,2\n");

    private static Map<String, Object> run(Map<String, ?> inputs) {
        return EXAMPLE.execute(
                inputs, name -> name.equals("layer") ? Optional.of(TABLE) : Optional.empty(), Run.unwatched());
    }

    @Test
    void listsInputsOfGroupsAndEndsOutputsWithTheReport() {
        assertThat(EXAMPLE.inputs()).extracting(Input::name).containsExactly("table", "method", "durations", "count");
        assertThat(EXAMPLE.inputs()).extracting(Input::required).containsExactly(true, false, false, false);
        assertThat(EXAMPLE.inputs().get(1).choices()).containsExactly("l-moments", "likelihood");
        assertThat(EXAMPLE.outputs()).extracting(Output::name).containsExactly("result", "echo", "report");
    }

    @Test
    void parsesLiteralsAndAppliesDefaults() {
        assertThat(run(Map.of("table", TABLE))).containsEntry("echo", "null [] 3");
        assertThat(run(Map.of(
                        "table", TABLE, "method", "L-Moments", "durations", List.of("6h, 1d", "30min"), "count", 4)))
                .containsEntry("echo", "L_MOMENTS [6h, 24h, 30min] 4");
    }

    @ParameterizedTest
    @CsvSource({
        "count,4x",
        "count,2.5",
        "count,10",
        "count,''",
        "method,moments",
        "durations,6",
        "table,nowhere",
        "cuont,4"
    })
    void aMistypedInputIsAnErrorThatNamesIt(String name, String value) {
        Map<String, Object> inputs = new HashMap<>(Map.of("table", TABLE));
        inputs.put(name, value);
        assertThatThrownBy(() -> run(inputs))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.input()).contains(name));
    }

    @Test
    void dataMayBeTheNameOfALayer() {
        for (Object name : List.of("layer", Source.of("table", " layer\n"))) {
            assertThat(((Table) run(Map.of("table", name)).get("result")).numbers("b"))
                    .containsExactly(2);
        }
    }

    @Test
    void aResultRecordsHowItAndItsInputsWereMade() {
        Object first = run(Map.of("table", TABLE, "count", "5")).get("result");
        assertThat(((Table) run(Map.of("table", first)).get("result"))
                        .provenance()
                        .entries())
                .containsEntry("process", "precip:Example")
                .containsEntry("count", "3")
                .containsEntry("seed", "7")
                .containsEntry("table.table", "t.csv")
                .containsEntry("table.count", "5");
    }

    @Test
    void warningsAndNotesTravelWithAResultButNotThoseOfEarlierRuns() {
        Run shared = Run.unwatched();
        Object first = EXAMPLE.execute(Map.of("table", TABLE, "count", "9"), Host.NONE, shared)
                .get("result");
        Table second = (Table)
                EXAMPLE.execute(Map.of("table", first), Host.NONE, shared).get("result");

        assertThat(second.provenance().entries())
                .containsEntry("table.warnings", "1")
                .containsEntry("table.warning1", "Nine is many.")
                .containsEntry("table.note1", "A row was left out.")
                .containsEntry("table.derived", "seed,count")
                .containsEntry("table.countAsGiven", "9")
                .containsEntry("warnings", "0")
                .doesNotContainKeys("warning1", "table.note2");
    }
}
