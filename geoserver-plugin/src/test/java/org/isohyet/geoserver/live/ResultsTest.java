package org.isohyet.geoserver.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.isohyet.document.Document;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private final Results results = new Results(2);
    private final AtomicInteger runs = new AtomicInteger();

    private Data compute() {
        return new Document.Text("run " + runs.incrementAndGet(), "");
    }

    @Test
    void tilesThatAskAtOnceShareOneComputation() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        CompletableFuture<Data> first = CompletableFuture.supplyAsync(
                () -> results.get("a", () -> {
                    started.countDown();
                    release.await();
                    return compute();
                }),
                work -> new Thread(work).start());
        started.await();
        CompletableFuture<Data> second =
                CompletableFuture.supplyAsync(() -> results.get("a", this::compute), work -> new Thread(work).start());
        release.countDown();

        assertThat(second.get()).isSameAs(first.get());
        assertThat(runs).hasValue(1);
    }

    @Test
    void forgetsTheLeastRecentlyUsed() {
        Stream.of("a", "b", "a", "c", "a").forEach(key -> results.get(key, this::compute));
        assertThat(runs).hasValue(3);
        assertThat(results.get("b", this::compute).name()).isEqualTo("run 4");
    }

    @Test
    void doesNotKeepAFailure() {
        assertThatThrownBy(() -> results.get("a", () -> {
                    throw new InputException("No gauges.");
                }))
                .hasMessage("No gauges.");
        assertThat(results.get("a", this::compute).name()).isEqualTo("run 1");
    }
}
