package org.isohyet.geoserver.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.geoserver.catalog.Catalog;
import org.geoserver.platform.GeoServerResourceLoader;
import org.geotools.util.logging.Logging;

/** Installs the styles, the workspace and the map page once the catalog is loaded. A failure is logged, and does not stop GeoServer. */
public final class StartUp {
    /** Under GeoServer's name, so that its logging profiles apply. */
    static final Logger LOG = Logging.getLogger("org.geoserver.isohyet");

    private final Catalog catalog;
    private final StyleShelf styles;
    private final Path pageFolder;

    /** For the application context. */
    public StartUp(Catalog catalog, GeoServerResourceLoader files) {
        this.catalog = catalog;
        this.styles = new StyleShelf(catalog);
        this.pageFolder = files.getBaseDirectory().toPath().resolve("www/isohyet");
    }

    /** Does the work. */
    public void install() {
        StyleShelf.standard().forEach((name, sld) -> {
            try {
                if (!styles.put(name, sld)) {
                    LOG.config(() -> "The style " + name + " has been edited, and is left as it is.");
                }
            } catch (IOException | RuntimeException e) {
                LOG.log(Level.WARNING, "The style " + name + " could not be installed.", e);
            }
        });
        try {
            CatalogPublisher.ensureWorkspace(catalog, Settings.workspace());
            unpackPage();
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.WARNING, "The workspace, or the map page in " + pageFolder + ", could not be made.", e);
        }
    }

    /** GeoServer serves its {@code www} folder in every version, so no servlet of ours is needed. */
    private void unpackPage() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Objects.requireNonNull(StartUp.class.getResourceAsStream("page.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = pageFolder.resolve(entry.getName());
                    byte[] content =
                            entry.getName().endsWith(".html") ? pointedHere(zip.readAllBytes()) : zip.readAllBytes();
                    if (!Files.exists(file) || !Arrays.equals(content, Files.readAllBytes(file))) {
                        Files.createDirectories(file.getParent());
                        Files.write(file, content);
                    }
                }
            }
        }
    }

    /** A page names its services in {@code meta} elements. Only the embedded server has a QGIS project to link to. */
    private static byte[] pointedHere(byte[] page) {
        return new String(page, StandardCharsets.UTF_8)
                .replaceAll("(<meta name=\"wms\" content=\")[^\"]*", "$1../../" + Settings.workspace() + "/wms")
                .replaceAll("(<meta name=\"wps\" content=\")[^\"]*", "$1../../wps")
                .replaceAll("<footer>.*project\\.qgs.*</footer>", "")
                .getBytes(StandardCharsets.UTF_8);
    }
}
