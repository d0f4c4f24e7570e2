package org.isohyet.geoserver.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.geoserver.catalog.CascadeDeleteVisitor;
import org.geoserver.catalog.Catalog;
import org.geoserver.catalog.CatalogBuilder;
import org.geoserver.catalog.CoverageInfo;
import org.geoserver.catalog.CoverageStoreInfo;
import org.geoserver.catalog.DataStoreInfo;
import org.geoserver.catalog.ProjectionPolicy;
import org.geoserver.catalog.ResourceInfo;
import org.geoserver.catalog.StoreInfo;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Crs;
import org.isohyet.io.Formats;
import org.isohyet.publish.Publication;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.style.Style;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;

/** A publication's data in a new folder and a new store, which no layer uses yet. */
final class StagedLayer {
    private static final String FOLDER = "data/isohyet/";
    private static final Pattern STORE_NAME = Pattern.compile("[\\w-]+-\\p{XDigit}{8}");

    /** A layer of one point still needs a box to zoom to. */
    private static final double LEAST_METRES = 1000;

    private final Catalog catalog;
    private final Path dataDirectory;
    private final Publication publication;
    private final String storeName;
    private final Map<String, Column> columns;
    private final Data data;

    StagedLayer(Catalog catalog, Path dataDirectory, Publication publication, Run run) {
        this.catalog = catalog;
        this.dataDirectory = dataDirectory;
        this.publication = publication;
        this.storeName = publication.name() + "-" + UUID.randomUUID().toString().substring(0, 8);
        this.columns = publication.data() instanceof Table table ? GeoPackageFile.storedColumns(table) : Map.of();
        columns.forEach((stored, column) -> {
            if (!stored.equals(column.name())) {
                run.note("WFS cannot serve a column named \"" + column.name() + "\", so it is served as " + stored
                        + ".");
            }
        });
        if (publication.data() instanceof Features features && !hasCode(features.crs())) {
            run.note("GeoServer needs an EPSG code and " + features.crs() + " has none, so " + publication.name()
                    + " is stored in EPSG:4326.");
            this.data = features.in(GeoToolsCrs.wgs84());
        } else {
            this.data = publication.data();
        }
    }

    /** Writes the file; the catalog is not touched. */
    void write() throws IOException {
        Path file = dataDirectory.resolve(location());
        Files.createDirectories(file.getParent());
        if (data instanceof Features features) {
            Style.Label label = publication.style().label();
            GeoPackageFile.write(features, columns, label == null || label.numeric() ? "" : label.column(), file);
        } else {
            Formats.save(data, file);
        }
    }

    /** Relative to the data directory, so that the directory can be moved. */
    private String location() {
        return FOLDER + storeName + "/" + publication.name() + (data instanceof Features ? ".gpkg" : ".tif");
    }

    /** Adds the store, and has GeoServer read the file and describe it. The resource is not added. */
    ResourceInfo describe(String workspace) throws Exception {
        CatalogBuilder builder = new CatalogBuilder(catalog);
        builder.setWorkspace(catalog.getWorkspaceByName(workspace));
        ResourceInfo resource = data instanceof Features features
                ? describe(features, builder, workspace)
                : describeRaster(builder, workspace);
        if (!Double.isFinite(resource.getLatLonBoundingBox().getArea())) {
            throw new InputException(
                            data.name() + " has no place on the Earth in " + publication.crs() + ". Check its CRS.")
                    .forInput("data");
        }
        resource.setName(publication.name());
        LayerNotes.write(publication, columns, resource);
        return resource;
    }

    private ResourceInfo describeRaster(CatalogBuilder builder, String workspace) throws Exception {
        CoverageStoreInfo store = builder.buildCoverageStore(storeName);
        store.setType("GeoTIFF");
        store.setURL("file:" + location());
        add(store, builder, workspace);
        CoverageInfo coverage = builder.buildCoverage();
        Crs crs = publication.crs();
        coverage.setNativeName(publication.name());
        coverage.setSRS(hasCode(crs) ? crs.identifier() : GeoToolsCrs.wgs84().identifier());
        coverage.setProjectionPolicy(
                hasCode(crs) ? ProjectionPolicy.FORCE_DECLARED : ProjectionPolicy.REPROJECT_TO_DECLARED);
        for (List<String> codes : List.of(coverage.getRequestSRS(), coverage.getResponseSRS())) {
            codes.clear();
            codes.add(coverage.getSRS());
        }
        return coverage;
    }

    private ResourceInfo describe(Features features, CatalogBuilder builder, String workspace) throws Exception {
        DataStoreInfo store = builder.buildDataStore(storeName);
        store.setType("GeoPackage");
        store.getConnectionParameters().putAll(GeoPackageFile.connection("file:" + location()));
        store.getConnectionParameters().put("read_only", "true");
        String namespace = catalog.getNamespaceByPrefix(workspace).getURI();
        store.getConnectionParameters().put("namespace", namespace);
        add(store, builder, workspace);
        ResourceInfo resource = builder.buildFeatureType(new NameImpl(namespace, GeoPackageFile.TABLE));
        ReferencedEnvelope box = new ReferencedEnvelope(GeoToolsCrs.definitionOf(features.crs()));
        features.geometries().forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        if (box.isNull()) {
            box.expandToInclude(0, 0);
        }
        double least = LEAST_METRES / features.crs().metresPerUnit();
        box.expandBy(box.getWidth() > 0 ? 0 : least, box.getHeight() > 0 ? 0 : least);
        resource.setSRS(features.crs().identifier());
        resource.setNativeCRS(box.getCoordinateReferenceSystem());
        resource.setProjectionPolicy(ProjectionPolicy.FORCE_DECLARED);
        resource.setNativeBoundingBox(box);
        resource.setLatLonBoundingBox(builder.getLatLonBounds(box, box.getCoordinateReferenceSystem()));
        return resource;
    }

    private void add(StoreInfo store, CatalogBuilder builder, String workspace) {
        store.setDescription("Made by precip:Publish for the layer " + publication.name());
        store.getMetadata().put(LayerNotes.MADE_BY, Provenance.version());
        catalog.add(store);
        builder.setStore(catalog.getStoreByName(workspace, storeName, StoreInfo.class));
    }

    /** The publication's style, naming its columns as they are stored. */
    Style style() {
        Style style = publication.style();
        Style.Label label = style.label();
        String value = style.value();
        return new Style(
                style.name(),
                style.heading(),
                style.symbol(),
                style.scale(),
                value == null ? null : stored(value),
                label == null ? null : new Style.Label(stored(label.column()), label.numeric(), label.decimals()),
                style.hatched(),
                style.choice());
    }

    private String stored(String column) {
        return columns.entrySet().stream()
                .filter(entry -> entry.getValue().name().equals(column))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(column);
    }

    String storeName() {
        return storeName;
    }

    /** Removes a store that the plugin made, with its folder, unless somebody has made another layer from it. */
    static void discard(Catalog catalog, Path dataDirectory, String workspace, String storeName) {
        try {
            StoreInfo store = catalog.getStoreByName(workspace, storeName, StoreInfo.class);
            if (store != null
                    && !catalog.getResourcesByStore(store, ResourceInfo.class).isEmpty()) {
                return;
            }
            if (store instanceof CoverageStoreInfo rasters) {
                new CascadeDeleteVisitor(catalog).visit(rasters);
            } else if (store instanceof DataStoreInfo features) {
                new CascadeDeleteVisitor(catalog).visit(features);
            }
            if (STORE_NAME.matcher(storeName).matches()
                    && Files.isDirectory(dataDirectory.resolve(FOLDER + storeName))) {
                org.apache.commons.io.file.PathUtils.deleteDirectory(dataDirectory.resolve(FOLDER + storeName));
            }
        } catch (IOException | RuntimeException e) {
            StartUp.LOG.log(Level.WARNING, "The store " + storeName + " is not used, but could not be removed.", e);
        }
    }

    private static boolean hasCode(Crs crs) {
        return crs.identifier().startsWith("EPSG:");
    }
}
