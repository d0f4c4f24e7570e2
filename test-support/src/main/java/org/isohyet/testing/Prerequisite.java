package org.isohyet.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose data or client is absent, or fails it under {@code CI=true}. */
public final class Prerequisite {
    private Prerequisite() {}

    /** Lets the test go on only if {@code present}. */
    public static void require(boolean present, String what) {
        if (present) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            Assertions.fail(what + " is absent, and CI=true forbids skipping");
        }
        System.err.println("Skipped: " + what + " is absent");
        Assumptions.abort(what + " is absent");
    }
}
