package org.isohyet.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.isohyet.io.Format;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Data;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.table.Table;
import org.isohyet.table.TableBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading 10,000 gauges or a million cells, and ten times as many, in a heap of 1 GB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ReadingBenchmark {
    /** The file's format. */
    @Param({"CSV", "GEOJSON", "GEOTIFF", "ESRI_ASCII"})
    public Format format = Format.CSV;

    /** How many times the usual size. */
    @Param({"1", "10"})
    public int times = 1;

    private byte[] file = new byte[0];

    /** Writes the file, in memory. */
    @Setup
    public void write() throws IOException {
        Random random = new Random(1);
        Data data;
        if (Formats.writable(Surface.class).contains(format)) {
            data = Surface.of(KrigingWorkload.grid(1000, 1000 * times), (x, y) -> random.nextDouble(5), Unit.INCHES);
        } else {
            TableBuilder gauges = Table.withColumns("id", "lon", "lat", "rain_in");
            for (int i = 0; i < 10_000 * times; i++) {
                gauges.row(
                        "G" + i, random.nextDouble(-114, -104), random.nextDouble(31, 37), random.nextInt(500) / 100.0);
            }
            data = gauges.build("gauges");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Formats.write(data, format, out);
        file = out.toByteArray();
    }

    /** From bytes to a raster or a table. */
    @Benchmark
    public Data read() {
        return Formats.read(Source.of("input", file), Data.class, Run.unwatched());
    }
}
