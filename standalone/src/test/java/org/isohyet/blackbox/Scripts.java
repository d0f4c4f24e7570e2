package org.isohyet.blackbox;

import org.isohyet.testing.TestData;

/** The Python scripts that drive real clients. */
final class Scripts {
    private Scripts() {}

    static String path(String name) {
        return TestData.project("standalone/src/test/resources/blackbox/" + name)
                .toString();
    }
}
