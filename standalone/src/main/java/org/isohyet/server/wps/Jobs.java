package org.isohyet.server.wps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.jetty.http.HttpStatus;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;
import org.isohyet.run.Monitor;

/**
 * The queue of jobs and the store of their results. Requests that a client is waiting on have threads of their own, so
 * that a long background job does not hold up the map page.
 */
final class Jobs {
    private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors());
    private static final int PATIENCE_SECONDS = 5;

    private final Map<String, Job> known = new ConcurrentHashMap<>();

    /** Jobs that hold a place in the queue or a thread. */
    private final Map<Job, Runnable> active = new ConcurrentHashMap<>();

    private final ThreadPoolExecutor awaited = pool();
    private final ThreadPoolExecutor background = pool();
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, daemons("isohyet-job-clock"));
    private final Path folder;

    Jobs() throws IOException {
        folder = Files.createTempDirectory("isohyet-wps");
        clock.setRemoveOnCancelPolicy(true);
    }

    private static ThreadPoolExecutor pool() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                THREADS, THREADS, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), daemons("isohyet-job"));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Refuses if the queue is full. */
    private void checkRoom() {
        try {
            Limit.QUEUED_JOBS.check(active.size() + 1L, "jobs at once");
        } catch (InputException full) {
            throw new WpsException(
                    HttpStatus.SERVICE_UNAVAILABLE_503,
                    "ServerBusy",
                    null,
                    "The server has " + active.size()
                            + " jobs waiting or running. Try again later, or raise ISOHYET_LIMIT_QUEUED_JOBS.");
        }
    }

    synchronized Job submit(Execute request, Function<Monitor, Map<String, Object>> work) throws IOException {
        checkRoom();
        long runSeconds = Limit.RUN_SECONDS.value();
        long keepSeconds = Limit.RESULT_SECONDS.value();
        Job job = new Job(request, folder);
        String id = job.id();
        Runnable task = () -> {
            Future<?> alarm = clock.schedule(() -> job.stop(overtime(runSeconds)), runSeconds, TimeUnit.SECONDS);
            try {
                job.run(request, () -> work.apply(job));
            } finally {
                alarm.cancel(false);
                active.remove(job);
                expire(id, keepSeconds);
            }
        };
        known.put(id, job);
        active.put(job, task);
        (request.form().stored() ? background : awaited).execute(task);
        return job;
    }

    private void expire(String id, long seconds) {
        if (!clock.isShutdown()) {
            Future<?> unused = clock.schedule(
                    () -> Optional.ofNullable(known.get(id)).ifPresent(this::discard), seconds, TimeUnit.SECONDS);
        }
    }

    static WpsException dismissed() {
        return WpsException.general(HttpStatus.GONE_410, "The process execution has been dismissed.");
    }

    private static WpsException overtime(long seconds) {
        return WpsException.general(
                HttpStatus.BAD_REQUEST_400,
                "The job was stopped at the limit of " + seconds
                        + " seconds. Make it smaller, or raise ISOHYET_LIMIT_RUN_SECONDS.");
    }

    Job find(String id) {
        Job job = known.get(id);
        if (job == null) {
            throw WpsException.notFound(
                    "executionId",
                    "Unknown execution id " + id + ". It was never submitted, was dismissed, or has expired.");
        }
        return job;
    }

    /** Stops a job if it has not ended, and forgets it and its results. */
    void discard(Job job) {
        known.remove(job.id());
        job.discard(dismissed());
        Runnable task = active.get(job);
        if (task != null && (background.remove(task) || awaited.remove(task))) {
            active.remove(job);
        }
    }

    /** Stops every job and deletes every result. */
    synchronized void close() throws IOException, InterruptedException {
        known.values().forEach(this::discard);
        for (ThreadPoolExecutor pool : List.of(awaited, background)) {
            pool.shutdown();
            pool.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        }
        clock.shutdownNow();
        PathUtils.deleteDirectory(folder);
    }
}
