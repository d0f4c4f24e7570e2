package org.isohyet.server.wps;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.isohyet.process.Declaration;
import org.isohyet.run.Limit;
import org.isohyet.run.Monitor;

/**
 * One Execute request, from its acceptance until its results expire. Safe for use by several threads.
 *
 * <p>A job is stopped by a flag that its run checks, never by an interrupt, which would close any file channel that the
 * thread shares with other jobs.
 */
final class Job implements Monitor {

    private static final int MOST_PERCENT = 99;

    /** Random, since knowing it is what lets a client read or dismiss the job. */
    private final String id = UUID.randomUUID().toString();

    private final Declaration process;
    private final boolean stored;
    private final Path folder;
    private final Path lineage;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile State state = new Accepted();
    private volatile long bytes;
    private boolean working;
    private boolean discarded;

    private sealed interface State {}

    private record Accepted() implements State {}

    private record Started(String task, int percent) implements State {}

    private record Succeeded(List<Result> results, Instant time) implements State {}

    private record Failed(WpsException cause, Instant time) implements State {}

    Job(Execute request, Path parent) throws IOException {
        process = request.process();
        stored = request.form().stored();
        folder = Files.createDirectories(parent.resolve(id));
        lineage = folder.resolve(".lineage");
        String echo = request.form().lineage();
        if (echo != null) {
            Files.writeString(lineage, echo);
            bytes = Files.size(lineage);
        }
    }

    String id() {
        return id;
    }

    /** Does the work on this thread, unless the job has been stopped already. */
    void run(Execute request, Supplier<Map<String, Object>> work) {
        synchronized (this) {
            if (isCancelled()) {
                return;
            }
            working = true;
            state = new Started("Reading the inputs", 0);
        }
        State outcome;
        try {
            outcome = new Succeeded(save(request.form(), work.get()), Instant.now());
        } catch (RuntimeException | Error e) {
            outcome = isCancelled() ? state : new Failed(WpsException.of(e), Instant.now());
        }
        synchronized (this) {
            working = false;
            end(outcome);
            if (discarded) {
                ResultFolder.delete(folder);
            }
        }
    }

    private List<Result> save(Execute.Form form, Map<String, Object> outputs) {
        List<Result> results = new ArrayList<>();
        for (Execute.Wanted wanted : form.outputs()) {
            String name = wanted.output().name();
            Object value = outputs.get(name);
            progress("Writing " + name, 1);
            if (value != null && !isCancelled()) {
                results.add(save(wanted, value));
            } else if (form.raw()) {
                throw WpsException.invalid(
                        name,
                        "These inputs make no \"" + name + "\": "
                                + wanted.output().description());
            }
        }
        return List.copyOf(results);
    }

    private Result save(Execute.Wanted wanted, Object value) {
        try {
            return Result.save(wanted, value, folder, this::count);
        } catch (IOException | UncheckedIOException e) {
            throw WpsException.noRoom(e);
        }
    }

    private synchronized void count(int written) {
        if (isCancelled()) {
            throw new CancellationException("The work was cancelled.");
        }
        Limit.RESULT_BYTES.check(bytes + written, "bytes of results");
        bytes += written;
    }

    private synchronized void end(State outcome) {
        if (ended.getCount() > 0) {
            state = outcome;
            ended.countDown();
        }
    }

    /** Fails the job, unless it has ended; its thread stops at the next check. */
    void stop(WpsException reason) {
        end(new Failed(reason, Instant.now()));
    }

    /** Stops the job if need be, and deletes its files as soon as nothing is writing them. */
    synchronized void discard(WpsException reason) {
        stop(reason);
        discarded = true;
        if (!working) {
            ResultFolder.delete(folder);
        }
    }

    /** The bytes of its files. */
    long bytes() {
        return bytes;
    }

    @Override
    public synchronized void progress(String task, double fraction) {
        if (state instanceof Started) {
            state = new Started(task, Math.max(0, Math.min(MOST_PERCENT, (int) (100 * fraction))));
        }
    }

    @Override
    public boolean isCancelled() {
        return state instanceof Failed;
    }

    /** Whether it ended within the time. */
    boolean await(Duration most) throws InterruptedException {
        return ended.await(most.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The results of a job that has ended; its failure, if it failed. */
    List<Result> results() {
        State now = state;
        if (now instanceof Failed failed) {
            throw failed.cause();
        }
        return now instanceof Succeeded succeeded ? succeeded.results() : List.of();
    }

    Result result(String fileName) {
        return results().stream()
                .filter(result -> result.fileName().equals(fileName))
                .findFirst()
                .orElseThrow(() -> WpsException.notFound("outputId", "The job has no result \"" + fileName + "\"."));
    }

    /** Writes the ExecuteResponse as the job now stands. */
    void write(Caller caller, Markup xml) throws IOException {
        State now = state;
        status(now, caller, xml);
        if (Files.exists(lineage)) {
            try (Reader echo = Files.newBufferedReader(lineage)) {
                xml.verbatim(echo);
            }
        }
        if (now instanceof Succeeded succeeded && !succeeded.results().isEmpty()) {
            xml.open("wps:ProcessOutputs");
            for (Result result : succeeded.results()) {
                result.write(caller.resultUrl(id, result.fileName()), xml);
            }
        }
    }

    /** Writes an ExecuteResponse that tells only of a failure. */
    void writeFailure(WpsException cause, Caller caller, Markup xml) {
        status(new Failed(cause, Instant.now()), caller, xml);
    }

    private void status(State now, Caller caller, Markup xml) {
        xml.root(
                "wps:ExecuteResponse",
                "serviceInstance",
                caller.endpoint() + "?",
                "statusLocation",
                stored ? caller.statusUrl(id) : null);
        Offerings.brief(process, xml);
        if (now instanceof Succeeded succeeded) {
            openStatus(succeeded.time(), xml).leaf("wps:ProcessSucceeded", "Process succeeded.");
        } else if (now instanceof Failed failed) {
            failed.cause().write(openStatus(failed.time(), xml).open("wps:ProcessFailed"));
            xml.close();
        } else if (now instanceof Started started) {
            openStatus(Instant.now(), xml)
                    .leaf("wps:ProcessStarted", started.task(), "percentCompleted", String.valueOf(started.percent()));
        } else {
            openStatus(Instant.now(), xml).leaf("wps:ProcessAccepted", "Process accepted.");
        }
        xml.close();
    }

    private static Markup openStatus(Instant time, Markup xml) {
        return xml.open(
                "wps:Status",
                "creationTime",
                time.truncatedTo(ChronoUnit.SECONDS).toString());
    }
}
