package org.isohyet.server.wps;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.isohyet.blackbox.Client;
import org.isohyet.table.Table;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A WPS of the {@link Probes} for each test, with one layer, {@code rain}. */
final class ProbeServer implements BeforeEachCallback, AfterEachCallback {
    static final int IDLE_MILLIS = 30_000;
    private static final Logger JETTY = Logger.getLogger("org.eclipse.jetty");

    private final List<Server> servers = new ArrayList<>();
    private final Set<Integer> allowedPorts = ConcurrentHashMap.newKeySet();
    private final Set<String> properties = new HashSet<>();
    private String base = "";

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        JETTY.setLevel(Level.WARNING);
        Probes.FREED.drainPermits();
        Probes.BEGUN.drainPermits();
        base = start(new WpsHandler(Probes.ALL, this::caller), IDLE_MILLIS);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        properties.forEach(System::clearProperty);
        for (Server server : servers) {
            server.stop();
        }
    }

    Caller caller(Request request) {
        Table rain = Table.withColumns("v").row(21.0).build("rain");
        return new Caller(
                URI.create("http://127.0.0.1:" + Request.getLocalPort(request) + "/wps"),
                name -> name.equals("rain") ? Optional.of(rain) : Optional.empty(),
                address -> allowedPorts.contains(address.getPort()),
                path -> Optional.of("rain").filter(name -> path.equals("/download/rain")));
    }

    /** Starts a server on loopback for the length of the test, and returns its address. */
    String start(Handler handler, int idleMillis) throws Exception {
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        servers.add(server);
        ServerConnector connector = (ServerConnector) server.getConnectors()[0];
        connector.setIdleTimeout(idleMillis);
        server.setHandler(handler);
        server.start();
        return "http://127.0.0.1:" + connector.getLocalPort();
    }

    void allow(String address) {
        allowedPorts.add(URI.create(address).getPort());
    }

    void limit(String name, long value) {
        properties.add("isohyet.limit." + name);
        System.setProperty("isohyet.limit." + name, String.valueOf(value));
    }

    Client client() {
        return Client.of(base);
    }
}
