package org.isohyet.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.isohyet.demo.GilaStudy;
import org.isohyet.demo.MoistureLayers;
import org.isohyet.demo.Workshop;
import org.isohyet.publish.Publisher;
import org.isohyet.remote.WpsPublisher;
import org.isohyet.server.store.LayerStore;
import org.isohyet.server.store.QgisProject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isohyet demo}. */
@Command(
        name = "demo",
        header = "Run the Gila River study and serve its maps",
        sortOptions = false,
        description =
                "Kriges two historic Arizona storms and the 100-year depths, moves the storms onto an example basin, prints"
                        + " the basin table, and serves every map.")
final class DemoCommand implements Callable<Integer> {
    private final PrintStream out;
    private final PrintStream err;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the layers, the QGIS project, the report and the tables. Default: demo.")
    private Path folder = Path.of("demo");

    @Option(names = "--no-serve", description = "Write the files and stop.")
    private boolean noServe;

    @Option(
            names = "--geoserver",
            paramLabel = "URL",
            description = "Publish the maps to this GeoServer, which has the plugin, in place of serving them."
                    + " Signs in with GEOSERVER_USER and GEOSERVER_PASSWORD.")
    private @Nullable String geoServer;

    @Mixin
    private Serving serving = new Serving();

    DemoCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        WpsPublisher remote = geoServer == null ? null : WpsPublisher.to(geoServer, System.getenv());
        LayerStore store = LayerStore.open(folder);
        Publisher publisher = remote == null
                ? store
                : (layer, run) -> {
                    store.publish(layer, run);
                    return remote.publish(layer, run);
                };
        Workshop shop = new Workshop(publisher, folder, err::println);
        MoistureLayers.run(shop);
        GilaStudy.Outcome study = GilaStudy.run(shop);
        out.print(System.lineSeparator() + study.table() + System.lineSeparator());
        out.flush();
        err.println("QGIS project: " + QgisProject.write(store));
        err.println("What each step left out, fitted or warned of: " + folder.resolve("log.txt"));
        Runnable report = () -> {
            study.report().run();
            err.println("Report: " + folder.resolve("report.html"));
        };
        if (remote == null && !noServe) {
            return serving.serve(store, err, report);
        }
        report.run();
        if (remote != null) {
            err.println("WMS: " + remote.root() + "/wms");
            err.println("Map page: " + remote.root() + "/www/isohyet/index.html");
        }
        return ExitCode.OK;
    }
}
