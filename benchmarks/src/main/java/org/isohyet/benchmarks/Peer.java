package org.isohyet.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Another program that kriges the workloads, through its timing script. */
enum Peer {
    NUMPY("NumPy", "/usr/bin/python3 -B time_numpy.py"),
    GSTAT("gstat", "Rscript time_r.R gstat");

    /** Wall seconds for the full grid, and the mean estimate and variance of the grid that was run. */
    record Timing(double seconds, double meanEstimate, double meanVariance) {}

    final String title;
    private final String command;

    Peer(String title, String command) {
        this.title = title;
        this.command = command;
    }

    /** The median of some runs on one thread. A {@code side} less than the workload's is extrapolated. */
    Timing time(KrigingWorkload workload, int side, int runs, Path folder) throws IOException, InterruptedException {
        String line = String.join(
                " ",
                command,
                workload.name().substring(0, 2),
                workload.withVariance ? "est+var" : "est",
                Integer.toString(side),
                Integer.toString(runs));
        ProcessBuilder builder = new ProcessBuilder(line.split(" ", -1))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        if (hasAvx512()) {
            // OpenBLAS falls back to slow kernels on a processor newer than itself.
            builder.environment().putIfAbsent("OPENBLAS_CORETYPE", "SkylakeX");
        }
        Process process = builder.start();
        String[] row = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(",", -1);
        if (process.waitFor() != 0 || row.length != 16) {
            throw new IOException(
                    "\"" + line + "\" failed in " + folder + ". It needs python3-scipy, r-cran-gstat and OpenBLAS.");
        }
        return new Timing(
                Double.parseDouble(row[side == workload.side ? 5 : 11]),
                Double.parseDouble(row[14]),
                workload.withVariance ? Double.parseDouble(row[15]) : Double.NaN);
    }

    private static boolean hasAvx512() throws IOException {
        Path processors = Path.of("/proc/cpuinfo");
        return Files.isReadable(processors) && Files.readString(processors).contains("avx512vl");
    }
}
