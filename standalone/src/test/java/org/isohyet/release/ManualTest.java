package org.isohyet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isohyet.cli.Invocation;
import org.isohyet.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)");

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(TestData.project("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CREDITS.md", "sample-rasters/README.md"),
                            docs.map(page -> "docs/" + page.getFileName())
                                    .filter(page -> page.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(String page) throws IOException {
        Path file = TestData.project(page);
        assertThat(LINK.matcher(Files.readString(file)).results().map(link -> file.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(TestData.project("README.md"))
                .content()
                .contains(pages().stream()
                        .filter(page -> page.startsWith("docs/"))
                        .toList());
    }

    @Test
    void theProcessReferenceIsCurrent() throws IOException {
        assertThat(Files.readString(TestData.project("docs/processes.md"))
                        .equals(Invocation.of("reference").out()))
                .as("run: ./isohyet reference > docs/processes.md")
                .isTrue();
    }
}
