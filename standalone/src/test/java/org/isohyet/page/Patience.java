package org.isohyet.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Waits for what happens in another process. */
final class Patience {
    private static final Duration LONGEST = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(25);

    interface Look<T> {
        T get() throws IOException;
    }

    private Patience() {}

    /** Looks until what is seen is ready, and returns that. */
    static <T> T until(String what, Look<T> look, Predicate<T> ready) {
        long start = System.nanoTime();
        try {
            for (T seen = look.get(); ; seen = look.get()) {
                if (ready.test(seen)) {
                    return seen;
                }
                if (System.nanoTime() - start > LONGEST.toNanos()) {
                    throw new AssertionError("Gave up waiting for " + what + ". Last seen: " + seen);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
