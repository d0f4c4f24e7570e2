package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.isohyet.ground.Bounds;
import org.junit.jupiter.api.Test;

/**
 * Clients draw tiles as fast as they are served while kriging jobs run. Its name keeps it out of {@code mvn verify};
 * run it with {@code -Dtest=LoadMeasurement}, and perhaps {@code -Dload.seconds=} and {@code -Dload.clients=}.
 */
class LoadMeasurement {
    private static final int SECONDS = Integer.getInteger("load.seconds", 60);
    private static final int CLIENTS = Integer.getInteger("load.clients", 50);
    private static final int JOBS = 2;
    private static final int HEAP_SAMPLES = 6;
    private static final double WORLD = 2 * Math.PI * 6_378_137;

    private final Client client = Target.anonymous();
    private final Queue<Long> nanos = new ConcurrentLinkedQueue<>();
    private final Collection<String> errors = new ConcurrentLinkedQueue<>();
    private final AtomicInteger jobs = new AtomicInteger();
    private final AtomicBoolean running = new AtomicBoolean(true);

    private static ExecuteXml krige() {
        return ExecuteXml.of("Krige")
                .inline("stations", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                .literal("value", "dec1978_in")
                .literal("width", "500")
                .literal("height", "400")
                .raw("result", Target.TIFF);
    }

    private static List<String> publishLayers() {
        String storm = Target.publish(
                ExecuteXml.of("Publish").chained("data", Target.TIFF, krige()).literal("name", "load_storm"));
        ExecuteXml lines = ExecuteXml.of("Isohyets").layer("raster", storm).raw("result", Target.GEOJSON);
        return List.of(
                storm,
                Target.publish(ExecuteXml.of("Publish")
                        .chained("data", Target.GEOJSON, lines)
                        .literal("name", "load_isohyets")),
                Target.publish(ExecuteXml.of("Publish")
                        .inline("data", Target.CSV, Target.read("sample-rasters/gila-gauges.csv"))
                        .literal("value", "dec1978_in")
                        .literal("name", "load_gauges")));
    }

    @Test
    void tilesBesideRunningJobs() throws InterruptedException, ExecutionException {
        List<String> layers = publishLayers();
        // The first projected map opens the EPSG database, once in a server's life.
        tile(layers, new Random(0));
        System.out.println("first tile, not counted below: " + nanos.remove() / 1_000_000 + " ms");
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS + JOBS);
        List<Future<?>> work = new ArrayList<>();
        long start = System.nanoTime();
        for (int i = 0; i < CLIENTS + JOBS; i++) {
            Random random = new Random(i);
            Runnable step = i < CLIENTS ? () -> tile(layers, random) : this::job;
            work.add(threads.submit(() -> repeat(step)));
        }
        List<Long> megabytes = new ArrayList<>();
        for (int i = 0; i < HEAP_SAMPLES; i++) {
            Thread.sleep(Duration.ofSeconds(SECONDS).dividedBy(HEAP_SAMPLES).toMillis());
            megabytes.add(liveBytes() >> 20);
        }
        running.set(false);
        for (Future<?> thread : work) {
            thread.get();
        }
        threads.shutdown();
        report((System.nanoTime() - start) / 1e9, megabytes);
        assertThat(errors).isEmpty();
    }

    /** The JVM skips a collection while any thread is compressing or drawing in native code, so it is asked until it does one. */
    private static long liveBytes() throws InterruptedException {
        GarbageCollectorMXBean full = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().matches(".*(Old|MarkSweep).*"))
                .findFirst()
                .orElseThrow();
        for (long before = full.getCollectionCount(); full.getCollectionCount() == before; Thread.sleep(1)) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private void repeat(Runnable step) {
        while (running.get()) {
            try {
                step.run();
            } catch (RuntimeException | AssertionError e) {
                errors.add(e.toString());
            }
        }
    }

    /** A Web Mercator tile of zoom 7 to 11, somewhere over the gauges. */
    private void tile(List<String> layers, Random random) {
        double size = WORLD / (1 << random.nextInt(7, 12));
        double west = size * Math.floor(random.nextDouble(-12.36e6, -12.02e6) / size);
        double south = size * Math.floor(random.nextDouble(3.72e6, 4.03e6) / size);
        Bounds box = new Bounds(west, south, west + size, south + size);
        String query = new MapView(layers.get(random.nextInt(layers.size())), "1.3.0", "EPSG:3857", box, 256).query();
        long start = System.nanoTime();
        assertThat(client.wms("request=GetMap&" + query).ok().header("Content-Type"))
                .isEqualTo("image/png");
        nanos.add(System.nanoTime() - start);
    }

    private void job() {
        client.post(krige()).ok();
        jobs.incrementAndGet();
    }

    private void report(double seconds, List<Long> megabytes) {
        double[] millis =
                nanos.stream().mapToDouble(time -> time / 1e6).sorted().toArray();
        assertThat(millis).as("tiles served; errors: %s", errors).isNotEmpty();
        System.out.printf(
                Locale.ROOT,
                "%d clients for %.1f s on %d cores, beside %d jobs at a time (%d finished)%n"
                        + "errors: %d%ntiles: %d, %.0f a second%nmedian: %.0f ms%n95th percentile: %.0f ms%n"
                        + "heap after collection, MB: %s%s%n",
                CLIENTS,
                seconds,
                Runtime.getRuntime().availableProcessors(),
                JOBS,
                jobs.get(),
                errors.size(),
                millis.length,
                millis.length / seconds,
                millis[millis.length / 2],
                millis[(int) Math.ceil(0.95 * millis.length) - 1],
                megabytes,
                Target.isGeoServer() ? " (the clients' only)" : " (server and clients)");
    }
}
