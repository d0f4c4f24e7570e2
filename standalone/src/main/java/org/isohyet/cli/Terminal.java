package org.isohyet.cli;

import java.io.PrintStream;
import org.isohyet.run.Monitor;

/** Shows a run's report on standard error, and its progress too when a person is watching and it takes a while. */
final class Terminal implements Monitor {
    private static final long FIRST_PROGRESS_NANOS = 1_000_000_000;
    private static final long NEXT_PROGRESS_NANOS = 200_000_000;

    private final PrintStream err;
    private final boolean interactive = isInteractive();
    private long due = System.nanoTime() + FIRST_PROGRESS_NANOS;
    private int shown;

    Terminal(PrintStream err) {
        this.err = err;
    }

    // Console.isTerminal() is not in Java 17; where a later Java answers wrongly, a log merely gains progress lines.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        return System.console() != null;
    }

    @Override
    public synchronized void progress(String task, double fraction) {
        if (interactive && System.nanoTime() - due > 0) {
            clear();
            String line = task + " " + Math.round(100 * fraction) + "%";
            err.print(line);
            err.flush();
            shown = line.length();
            due = System.nanoTime() + NEXT_PROGRESS_NANOS;
        }
    }

    @Override
    public synchronized void message(String line) {
        clear();
        err.println(line);
    }

    /** Wipes the progress line. */
    synchronized void clear() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            shown = 0;
        }
    }
}
