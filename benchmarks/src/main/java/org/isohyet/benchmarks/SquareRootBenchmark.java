package org.isohyet.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The floor under a kriged estimate, which takes one distance for each gauge and cell. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SquareRootBenchmark {
    private static final int CELLS = 1024;

    private final double[] squares =
            IntStream.range(0, CELLS).mapToDouble(i -> i + 0.3).toArray();
    private final double[] roots = new double[CELLS];

    /** The time of one root, in a vectorised loop that does nothing else. */
    @Benchmark
    @OperationsPerInvocation(CELLS)
    public double[] root() {
        for (int i = 0; i < CELLS; i++) {
            roots[i] = Math.sqrt(squares[i]);
        }
        return roots;
    }
}
