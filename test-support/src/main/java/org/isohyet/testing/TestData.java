package org.isohyet.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where test inputs are: in the project, or in the {@code shared} folder beside it. */
public final class TestData {
    private TestData() {}

    /** A file of the project, such as {@code sample-rasters/gila-gauges.csv}. */
    public static Path project(String path) {
        return Path.of(System.getProperty("isohyet.root", ".."))
                .toAbsolutePath()
                .resolve(path)
                .normalize();
    }

    /** A file of the shared folder, such as {@code reference/sic97/cases.csv}; a prerequisite of the test. */
    public static Path shared(String path) {
        Path file = project("../shared").resolve(path);
        Prerequisite.require(Files.exists(file), "../shared/" + path);
        return file;
    }
}
