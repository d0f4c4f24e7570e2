package org.isohyet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isohyet.blackbox.Answer;
import org.isohyet.blackbox.Client;
import org.isohyet.blackbox.ExecuteXml;
import org.isohyet.cli.Invocation;
import org.isohyet.server.store.LayerStore;
import org.isohyet.testing.ExternalTool;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gauges as people save them give one answer, or one message, on the command line and over WPS. */
class SavedFilesTest {
    private static final String CLEAN = """
            id,lon,lat,rain_in
            007,-109.5,32.5,1.5
            008,-110,33,0
            009,-109,33.25,2.25
            010,-109.75,32,
            011,-109.25,32.75,1
            """;
    private static final String TYPED = """
            Précipitation, December 1978;;;;

            ID;Longitude;Latitude;Rain (in);
            007;109,5W;32°30'N;1,5;
            008;110W;33:00;T;
            ;;;;
            009;109W;33:15;2,25;
            010;109°45'W;32N;-9999;
            011;109,25W;32:45;1;
            """.replace("\n", "\r\n");
    private static final String VARIOGRAM = "linear(slope=1)";

    /** Each is a gauge, whose reading kriging gives back. */
    private static final String AT = "lon,lat\n-109.5,32.5\n-110,33\n-109,33.25\n";

    @TempDir
    static Path folder;

    private static EmbeddedServer server;

    @BeforeAll
    static void start() throws IOException {
        server = EmbeddedServer.start(LayerStore.open(folder.resolve("layers")), ServerOptions.loopback(0));
        Files.writeString(folder.resolve("at.csv"), AT);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Invocation command(Path gauges) {
        return Invocation.of(
                "krige-points",
                "--stations",
                gauges,
                "--value",
                "rain_in",
                "--variogram",
                VARIOGRAM,
                "--at",
                folder.resolve("at.csv"));
    }

    private static Answer request(Path gauges) throws IOException {
        return Client.of(SampleLayers.base(server.url()))
                .post(ExecuteXml.of("KrigePoints")
                        .base64("stations", "application/octet-stream", Files.readAllBytes(gauges))
                        .literal("value", "rain_in")
                        .literal("variogram", VARIOGRAM)
                        .inline("at", "text/csv", AT)
                        .raw("result", "text/csv"));
    }

    private static void givesTheReadings(Path gauges) throws IOException {
        Invocation command = command(gauges);
        assertThat(command.out()
                        .lines()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                        .toArray())
                .as(command.err())
                .containsExactly(new double[] {1.5, 0, 2.25}, within(1e-9));
        assertThat(request(gauges).ok().text()).isEqualTo(command.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void typedInASpreadsheet(String encoding) throws IOException {
        givesTheReadings(Files.writeString(folder.resolve("typed.csv"), TYPED, Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "shp.zip", "gpkg", "kml", "gml", "geojson"})
    void exportedByGdal(String extension) throws IOException {
        Path clean = Files.writeString(folder.resolve("clean.csv"), CLEAN);
        Path file = folder.resolve("gauges." + extension);
        ExternalTool.run(
                "ogr2ogr",
                file.toString(),
                clean.toString(),
                "-a_srs",
                "EPSG:4326",
                "-oo",
                "X_POSSIBLE_NAMES=lon",
                "-oo",
                "Y_POSSIBLE_NAMES=lat");
        givesTheReadings(file);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "33.25,2.25 | 33.25,-2.25 | line 4, column \"rain_in\"",
                "33.25,2.25 | 33.25,2250 | line 4",
                "-110,33, | 33,-110, | line 3",
                "-110,33, | 110,33, | sign of its longitude",
                "id,lon,lat | id,x,y | no CRS"
            })
    void aSlipIsNamedAlike(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("stations"), CLEAN.replace(right, wrong));
        Invocation command = command(file);

        assertThat(command.exit()).isEqualTo(2);
        assertThat(command.err()).contains(message, request(file).error());
    }
}
