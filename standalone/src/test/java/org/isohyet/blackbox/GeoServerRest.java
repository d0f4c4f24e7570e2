package org.isohyet.blackbox;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What an administrator does to the GeoServer under test, through its REST interface. */
final class GeoServerRest {
    private GeoServerRest() {}

    static Answer get(String path) {
        return Target.client().get(Target.client().base() + "/rest/" + path);
    }

    static Answer send(String method, String path, String type, byte[] body) {
        return Target.client()
                .send(HttpRequest.newBuilder(URI.create(Target.client().base() + "/rest/" + path))
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    static Answer send(String method, String path, String xml) {
        return send(method, path, "application/xml", xml.getBytes(StandardCharsets.UTF_8));
    }

    /** Removes something if it is there. */
    static void delete(String path) {
        send("DELETE", path, "");
    }

    /** Lets a client sign in as a new user with one role, and then removes the user. */
    static void asUser(String role, Consumer<Client> work) {
        String name = "blackbox_" + UUID.randomUUID().toString().substring(0, 8);
        String password = UUID.randomUUID().toString();
        send(
                        "POST",
                        "security/usergroup/users",
                        "<user><userName>%s</userName><password>%s</password><enabled>true</enabled></user>"
                                .formatted(name, password))
                .ok();
        try {
            send("POST", "security/roles/role/" + role, "");
            send("POST", "security/roles/role/" + role + "/user/" + name, "").ok();
            work.accept(Target.anonymous()
                    .with(
                            "Authorization",
                            "Basic "
                                    + Base64.getEncoder()
                                            .encodeToString((name + ":" + password).getBytes(StandardCharsets.UTF_8))));
        } finally {
            delete("security/roles/role/" + role + "/user/" + name);
            delete("security/usergroup/user/" + name);
        }
    }

    /** GeoServer follows a reference, even to itself, only if a URL check allows it. */
    static void allowReferencesToItself() {
        delete("urlchecks/blackbox");
        send(
                        "POST",
                        "urlchecks",
                        "<regexUrlCheck><name>blackbox</name><enabled>true</enabled><regex>^%s/.*$</regex></regexUrlCheck>"
                                .formatted(Pattern.quote(Target.client().base())))
                .ok();
    }

    /** Makes a layer with a time dimension from one GeoTIFF for each year, and returns its name. */
    static String mosaic(String name, Map<Integer, byte[]> years) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        years.forEach((year, tiff) -> files.put("rain_" + year + "0101.tif", tiff));
        files.put("timeregex.properties", "regex=[0-9]{8}".getBytes(StandardCharsets.UTF_8));
        files.put("indexer.properties", """
                TimeAttribute=time
                Schema=*the_geom:Polygon,location:String,time:java.util.Date
                PropertyCollectors=TimestampFileNameExtractorSPI[timeregex](time)
                """.getBytes(StandardCharsets.UTF_8));
        String store = "workspaces/" + workspace() + "/coveragestores/" + name;
        delete(store + "?recurse=true&purge=all");
        send("PUT", store + "/file.imagemosaic", "application/zip", Zips.of(files))
                .ok();
        send("PUT", store + "/coverages/" + name, """
                <coverage><enabled>true</enabled><metadata><entry key="time"><dimensionInfo>
                  <enabled>true</enabled><presentation>LIST</presentation>
                </dimensionInfo></entry></metadata></coverage>""").ok();
        return workspace() + ":" + name;
    }

    /** The REST path of a raster that Publish made. */
    static String coverage(String layer) {
        return get("layers/" + layer + ".xml").one("//:resource/:link/@href").replaceFirst(".*?/rest/", "");
    }

    static String workspace() {
        return Checkerboard.layer().split(":", -1)[0];
    }
}
