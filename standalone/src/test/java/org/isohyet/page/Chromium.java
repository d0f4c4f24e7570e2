package org.isohyet.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.testing.ExternalTool;

/**
 * Headless Chromium on a laptop's screen, through the W3C WebDriver protocol. Selenium is not used because it needs a
 * newer Guava than the GeoTools bundle carries.
 */
final class Chromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private final String session;

    /** Starts a browser that keeps its profile and its {@code downloads} in a folder. */
    Chromium(Path folder) throws IOException {
        Path browser = ExternalTool.locate("chromium");
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder(ExternalTool.locate("chromedriver").toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Matcher port =
                    Patience.until("ChromeDriver's port", () -> PORT.matcher(Files.readString(log)), Matcher::find);
            String root = "http://127.0.0.1:" + port.group(1) + "/session";
            Map<String, Object> options = Map.of(
                    "binary", browser.toString(),
                    "args", flags(folder),
                    "prefs",
                            Map.of(
                                    "download.default_directory",
                                    folder.resolve("downloads").toString()));
            Map<String, Object> wanted =
                    Map.of("goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "SEVERE"));
            session = root + "/"
                    + send("POST", root, Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                            .get("sessionId")
                            .asText();
        } catch (RuntimeException | AssertionError e) {
            stopDriver();
            throw e;
        }
    }

    private static List<String> flags(Path folder) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--window-size=1366,768",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--force-prefers-reduced-motion",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            // It will not start as root otherwise.
            flags.add("--no-sandbox");
        }
        return flags;
    }

    /** Sends a command to the session, and returns its value. */
    JsonNode command(String path, Map<String, ?> body) {
        return send("POST", session + path, body);
    }

    private JsonNode send(String method, String url, Map<String, ?> body) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                    .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                    .build();
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
            JsonNode value = JSON.readTree(response.body()).get("value");
            if (response.statusCode() != 200) {
                throw new AssertionError(body + ": " + value.path("message").asText());
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted", e);
        }
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, Map.of());
        } finally {
            stopDriver();
        }
    }

    private void stopDriver() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly();
    }
}
