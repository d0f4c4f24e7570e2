package org.isohyet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the manual shows, page by page, with the release. A block marked {@code sh} must succeed. */
class ManualIT {
    private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\\R(.*?)^```");

    /** The demo stops short of serving, and Maven is not started from within its own build. */
    private static final String LAUNCHER = """
            #!/bin/sh
            export JAVA_OPTS="${JAVA_OPTS:-} -XX:+UseSerialGC"
            case " $* " in
              *" --no-serve "*) ;;
              " demo "*) set -- "$@" --no-serve ;;
            esac
            exec sh "$RELEASE/isohyet" "$@"
            """;

    @TempDir
    static Path scratch;

    private static Release release;

    @BeforeAll
    static void unpack() throws IOException {
        release = Release.unpack(scratch);
    }

    static List<String> pagesWithCommands() throws IOException {
        List<String> pages = new ArrayList<>();
        for (String page : ManualTest.pages()) {
            if (!commandsOf(page).isEmpty()) {
                pages.add(page);
            }
        }
        return pages;
    }

    private static String commandsOf(String page) throws IOException {
        return COMMANDS.matcher(Files.readString(TestData.project(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @Execution(ExecutionMode.CONCURRENT)
    void theCommandsOfAPageSucceed(String page) throws Exception {
        String commands = commandsOf(page);
        Path project =
                Files.createDirectories(scratch.resolve(page.replace('/', '-')).resolve("project"));
        if (commands.contains("../shared")) {
            Files.createSymbolicLink(project.resolveSibling("shared"), TestData.shared(""));
        }
        Files.createSymbolicLink(
                project.resolve("sample-rasters"), release.home().resolve("sample-rasters"));
        assertThat(Files.writeString(project.resolve("isohyet"), LAUNCHER)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(release.bash(project, "mvn() { :; }\n" + commands)).doesNotContain("\tat org.isohyet");
    }
}
