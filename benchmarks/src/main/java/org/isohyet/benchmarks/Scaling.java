package org.isohyet.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs each of {@link ScalingJobs} at its usual size and at ten times that, and prints a table of how time and memory
 * grow. Time is the least CPU time of several warm runs on one thread. Memory is the most that the job holds at any of
 * about ten full collections during one more run, or at its end, beyond the bytes of its input files.
 */
final class Scaling {
    private static final int GROWTH = 10;
    private static final int COLLECTIONS = 10;
    private static final int LEAST_RUNS = 2;
    private static final long LEAST_NANOS = TimeUnit.SECONDS.toNanos(1);

    private Scaling() {}

    private record Cost(long nanos, long bytes) {}

    /** Takes a word that the jobs' names must hold, or none. */
    public static void main(String[] arguments) {
        System.out.println(
                "| Job, at its usual size | CPU, s | At ten times | Ratio | Memory, MB | At ten times | Ratio |");
        System.out.println("|---|---|---|---|---|---|---|");
        ScalingJobs.all().forEach((name, job) -> {
            if (arguments.length == 0 || name.contains(arguments[0])) {
                compare(name, job);
            }
        });
    }

    private static void compare(String name, IntFunction<Supplier<Object>> job) {
        // The large runs come first, so that the small ones are not slowed by the compiler.
        Cost large = cost(job.apply(GROWTH));
        Cost usual = cost(job.apply(1));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f | %.2f | %.1f | %.1f | %.1f | %.1f |%n",
                name,
                usual.nanos() / 1e9,
                large.nanos() / 1e9,
                (double) large.nanos() / usual.nanos(),
                usual.bytes() / 1e6,
                large.bytes() / 1e6,
                (double) large.bytes() / usual.bytes());
    }

    private static Cost cost(Supplier<Object> job) {
        long least = Long.MAX_VALUE;
        long first = cpuNanos();
        for (int runs = 0; runs < LEAST_RUNS || cpuNanos() - first < LEAST_NANOS; runs++) {
            long start = cpuNanos();
            Objects.requireNonNull(job.get());
            least = Math.min(least, cpuNanos() - start);
        }
        long before = heldBytes();
        long most = before;
        FutureTask<Object> running = new FutureTask<>(job::get);
        Thread thread = new Thread(running);
        thread.start();
        for (long due = least / COLLECTIONS; !running.isDone(); LockSupport.parkNanos(least / COLLECTIONS / 4)) {
            long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
            if (used >= due) {
                most = Math.max(most, heldBytes());
                due = used + least / COLLECTIONS;
            }
        }
        try {
            return new Cost(least, Math.max(most, heldBytes()) - before);
        } finally {
            Reference.reachabilityFence(running);
            Reference.reachabilityFence(job);
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static long heldBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
