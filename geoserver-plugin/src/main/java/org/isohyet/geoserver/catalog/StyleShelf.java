package org.isohyet.geoserver.catalog;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.geoserver.catalog.Catalog;
import org.geoserver.catalog.StyleInfo;
import org.isohyet.geoserver.live.LiveStyles;
import org.isohyet.publish.Publication;
import org.isohyet.run.Run;
import org.isohyet.style.Sld;
import org.isohyet.style.Style;
import org.isohyet.style.Styles;
import org.isohyet.surface.Surface;

/**
 * Isohyet's styles in the catalog. Each is saved with a digest of its text, and one that no longer matches its digest
 * has been edited and is left alone. They are global, so that any workspace's layers can use them.
 */
final class StyleShelf {
    private static final String PREFIX = "isohyet-";
    private static final String DIGEST = "isohyet.digest";

    private final Catalog catalog;

    StyleShelf(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The SLD of every style that needs no data, by name. */
    static Map<String, String> standard() {
        Map<String, String> documents = new LinkedHashMap<>();
        Styles.named().forEach(style -> documents.put(PREFIX + style.name(), Sld.of(style, PREFIX + style.name())));
        LiveStyles.all()
                .forEach(live -> documents.put(
                        PREFIX + live.name(), Sld.transforming(live.look(), PREFIX + live.name(), live.function())));
        return documents;
    }

    static boolean isOurs(StyleInfo style) {
        return style.getName().startsWith(PREFIX);
    }

    /** Adds a style, or brings it up to date. Returns false if it is somebody's own work, and so was not changed. */
    boolean put(String name, String sld) throws IOException {
        StyleInfo style = catalog.getStyleByName(name);
        if (style == null) {
            style = catalog.getFactory().createStyle();
            style.setName(name);
            style.setFilename(name + ".sld");
            write(style, sld);
            catalog.add(style);
            return true;
        }
        String present = text(style);
        if (!DigestUtils.sha256Hex(present).equals(style.getMetadata().get(DIGEST))) {
            return false;
        }
        if (!present.equals(sld.strip())) {
            write(style, sld);
            catalog.save(style);
        }
        return true;
    }

    /** The standard style that draws a layer as it should be drawn, or else one of its own, which {@code undo} restores. */
    StyleInfo forLayer(String layer, Style style, Run run, Deque<Callable<?>> undo) throws IOException {
        String shared = PREFIX + style.name();
        String name = Sld.of(style, shared).equals(standard().get(shared)) ? shared : PREFIX + "layer-" + layer;
        StyleInfo old = catalog.getStyleByName(name);
        String before = old == null ? null : text(old);
        if (!put(name, Sld.of(style, name))) {
            run.note("The style " + name + " has been edited in GeoServer, and is used as it stands.");
        } else if (before != null) {
            undo.push(() -> put(name, before));
        }
        return catalog.getStyleByName(name);
    }

    /** The other styles that clients are offered for a layer: those with fixed classes in a raster's unit. */
    List<StyleInfo> alternatives(Publication layer) {
        return layer.data() instanceof Surface
                ? Styles.alternatives(layer.unit()).stream()
                        .flatMap(name -> Stream.ofNullable(catalog.getStyleByName(PREFIX + name.id())))
                        .toList()
                : List.of();
    }

    private void write(StyleInfo style, String sld) throws IOException {
        catalog.getResourcePool().writeStyle(style, new ByteArrayInputStream(sld.getBytes(StandardCharsets.UTF_8)));
        style.getMetadata().put(DIGEST, DigestUtils.sha256Hex(text(style)));
    }

    private String text(StyleInfo style) throws IOException {
        try (BufferedReader reader = catalog.getResourcePool().readStyle(style)) {
            return reader.lines().collect(Collectors.joining("\n")).strip();
        }
    }
}
