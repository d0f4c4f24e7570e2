package org.isohyet.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isohyet.blackbox.Client;
import org.isohyet.blackbox.ExecuteXml;
import org.isohyet.cli.Main;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.run.Run;
import org.isohyet.table.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is left of a layer when the program that serves it is killed, or finds no room, in the middle of a publish. */
@Timeout(240)
@DisabledOnOs(OS.WINDOWS)
class SurvivalTest {
    private static final int GAUGES = 4000;

    @TempDir
    Path data;

    @TempDir
    Path temporary;

    private Process server;

    @AfterEach
    void kill() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    /** Starts {@code isohyet serve}, which may write no file of more than so many blocks. */
    private Client serve(String blocks) throws IOException {
        server = new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f " + blocks + " && exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--port=0",
                        "--data=" + data)
                .start();
        BufferedReader messages = server.errorReader(StandardCharsets.UTF_8);
        String map = messages.lines()
                .filter(line -> line.contains("Map  "))
                .findFirst()
                .orElseThrow();
        return Client.of(map.substring(map.indexOf("http"), map.length() - 1));
    }

    private static String gauges(int version, int noteLength) {
        StringBuilder table = new StringBuilder("lon,lat,version,note\n");
        String note = "x".repeat(noteLength);
        for (int i = 0; i < GAUGES; i++) {
            table.append((-112 + i % 100 / 100.0) + "," + (33 + i / 4000.0) + "," + version + "," + note + "\n");
        }
        return table.toString();
    }

    private static ExecuteXml publish(int version, int noteLength) {
        return ExecuteXml.of("Publish")
                .inline("data", "text/csv", gauges(version, noteLength))
                .literal("name", "gauges")
                .literal("replace", "true");
    }

    /** The version of the layer that is served, which must be whole. */
    private static double served(Client client) {
        byte[] file = client.get(client.base() + "/layers/gauges.geojson").ok().bytes();
        double[] versions = Formats.read(Source.of("gauges", file), Table.class, Run.unwatched())
                .numbers("version");
        assertThat(versions).hasSize(GAUGES).containsOnly(versions[0]);
        return versions[0];
    }

    private static List<String> names(Path folder, String pattern) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(pattern))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void oneLayerIsWholeAfterRivalPublishesAKillAndAFullDisk() throws Exception {
        Client first = serve("unlimited");
        IntStream.rangeClosed(1, 4)
                .mapToObj(version -> CompletableFuture.runAsync(
                        () -> first.post(publish(version, 1)).ok(), run -> new Thread(run).start()))
                .toList()
                .forEach(CompletableFuture::join);
        double before = served(first);
        assertThat(before).isBetween(1.0, 4.0);

        first.post(publish(5, 1000).output("result", "", false).asynchronous()).ok();
        while (names(data, ".*\\.publishing").isEmpty() && Files.size(data.resolve("gauges.geojson")) < 4_000_000) {
            Thread.sleep(1);
        }
        kill();
        List<String> abandoned = names(temporary, "isohyet-wps.*");
        assertThat(abandoned).hasSize(1);

        // The EPSG database is unpacked into the temporary folder, so the limit must be above its size.
        Client second = serve("24000");
        double after = served(second);
        assertThat(after).isIn(before, 5.0);
        assertThat(names(temporary, "isohyet-wps.*")).hasSize(1).doesNotContainAnyElementsOf(abandoned);

        assertThat(second.post(publish(6, 6500)).error()).contains("has room");
        assertThat(served(second)).isEqualTo(after);
        assertThat(names(data, ".*\\.publishing")).isEmpty();

        ExecuteXml copy = ExecuteXml.of("Preview")
                .inline("data", "text/csv", gauges(7, 6500))
                .raw("result", "");
        assertThat(second.post(copy).status()).isEqualTo(507);
    }
}
