package org.isohyet.benchmarks;

import java.util.concurrent.TimeUnit;
import org.isohyet.gauge.Gauges;
import org.isohyet.kriging.FittedKriging;
import org.isohyet.kriging.Kriging;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** 10,000 gauges with no options, from a cold start, in a heap of 1 GB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class LargeNetworkBenchmark {
    private final Gauges gauges = KrigingWorkload.gauges(10_000);

    /** The automatic choice of variogram. */
    @Benchmark
    public FittedKriging fit() {
        return Kriging.of(gauges).fit(Run.unwatched());
    }

    /** That, and then the estimate and standard error on 7,000 by 3,000 cells. */
    @Benchmark
    public Surface map() {
        return Kriging.of(gauges).onto(KrigingWorkload.grid(7000, 3000)).stdError();
    }
}
