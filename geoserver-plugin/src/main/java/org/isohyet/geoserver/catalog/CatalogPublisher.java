package org.isohyet.geoserver.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.geoserver.GeoServerConfigurationLock;
import org.geoserver.catalog.Catalog;
import org.geoserver.catalog.CatalogBuilder;
import org.geoserver.catalog.CoverageInfo;
import org.geoserver.catalog.LayerInfo;
import org.geoserver.catalog.NamespaceInfo;
import org.geoserver.catalog.ResourceInfo;
import org.geoserver.catalog.StyleInfo;
import org.geoserver.catalog.WorkspaceInfo;
import org.geoserver.platform.GeoServerResourceLoader;
import org.isohyet.publish.Publication;
import org.isohyet.publish.Publisher;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Makes layers in GeoServer's catalog. New data always go in a new store. A layer is replaced by pointing its resource
 * at that store in one save, so it is never absent, and it keeps its access rules and its place in layer groups.
 */
public final class CatalogPublisher implements Publisher {
    private final Catalog catalog;
    private final Path dataDirectory;
    private final GeoServerConfigurationLock lock;
    private final StyleShelf styles;

    /** {@code catalog} must hide nothing, or a layer that the caller cannot see would seem free to be made. */
    public CatalogPublisher(Catalog catalog, GeoServerResourceLoader files, GeoServerConfigurationLock lock) {
        this.catalog = catalog;
        this.dataDirectory = files.getBaseDirectory().toPath();
        this.lock = lock;
        this.styles = new StyleShelf(catalog);
    }

    /** Every name is checked before any layer is made. */
    @Override
    public List<String> publishAll(List<Publication> publications, Run run) {
        publications.forEach(publication -> predecessor(publication, Settings.workspace()));
        return Publisher.super.publishAll(publications, run);
    }

    @Override
    public String publish(Publication publication, Run run) {
        String workspace = Settings.workspace();
        String name = workspace + ":" + publication.name();
        if (publication.crs().isPlanar()) {
            throw new InputException(publication.data().name() + " has no CRS, so it cannot be put on a map.");
        }
        predecessor(publication, workspace);
        StagedLayer staged = new StagedLayer(catalog, dataDirectory, publication, run);
        try {
            staged.write();
            run.checkCancelled();
            commit(publication, staged, workspace, run);
            return name;
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (Exception e) {
            StartUp.LOG.log(Level.WARNING, name + " could not be published.", e);
            throw new InputException("GeoServer could not make " + name + ": " + e.getMessage(), e);
        } finally {
            StagedLayer.discard(catalog, dataDirectory, workspace, staged.storeName());
        }
    }

    private synchronized void commit(Publication publication, StagedLayer staged, String workspace, Run run)
            throws Exception {
        lock.lock(GeoServerConfigurationLock.LockType.WRITE);
        try {
            Optional<ResourceInfo> old = predecessor(publication, workspace);
            ensureWorkspace(catalog, workspace);
            ResourceInfo resource = staged.describe(workspace);
            Deque<Callable<?>> undo = new ArrayDeque<>();
            try {
                StyleInfo style = styles.forLayer(publication.name(), staged.style(), run, undo);
                if (old.isPresent()) {
                    replace(old.get(), resource, style, publication, workspace, run, undo);
                } else {
                    add(resource, style, publication, undo);
                }
            } catch (Exception failure) {
                undo.forEach(step -> attempt(step, failure));
                throw failure;
            }
        } finally {
            lock.unlock();
        }
    }

    private static void attempt(Callable<?> step, Exception failure) {
        try {
            step.call();
        } catch (Exception also) {
            failure.addSuppressed(also);
        }
    }

    /** The resource that this publication replaces, if any; an error if the name is not to be had. */
    private Optional<ResourceInfo> predecessor(Publication publication, String workspace) {
        String name = workspace + ":" + publication.name();
        if (catalog.getNamespaceByPrefix(workspace) == null) {
            return Optional.empty();
        }
        ResourceInfo old = catalog.getResourcesByNamespace(workspace, ResourceInfo.class).stream()
                .filter(resource -> resource.getName().equalsIgnoreCase(publication.name()))
                .min(Comparator.comparing(resource -> !resource.getName().equals(publication.name())))
                .orElse(null);
        if (catalog.getLayerGroupByName(workspace, publication.name()) != null
                || (old != null && !LayerNotes.isOurs(old))) {
            throw refusal(name + " was not made by Isohyet, which will not replace it. Choose another name.");
        }
        if (old == null) {
            return Optional.empty();
        }
        if (!old.getName().equals(publication.name())) {
            throw refusal(publication.name() + " differs from the layer " + old.getName()
                    + " only in letter case, which Windows ignores. Choose another name.");
        }
        if (!publication.replace() && catalog.getLayerByName(name) != null) {
            throw refusal("There is already a layer named " + name + ". Choose another name, or set replace to true.");
        }
        if ((old instanceof CoverageInfo) != (publication.data() instanceof Surface)) {
            throw refusal(
                    "GeoServer cannot change " + name
                            + " between a raster and features without losing its access rules. Choose another name, or have the layer removed first.");
        }
        return Optional.of(old);
    }

    private static InputException refusal(String message) {
        return new InputException(message).forInput("name");
    }

    static void ensureWorkspace(Catalog catalog, String name) {
        if (catalog.getWorkspaceByName(name) == null) {
            WorkspaceInfo workspace = catalog.getFactory().createWorkspace();
            workspace.setName(name);
            catalog.add(workspace);
        }
        if (catalog.getNamespaceByPrefix(name) == null) {
            NamespaceInfo namespace = catalog.getFactory().createNamespace();
            namespace.setPrefix(name);
            namespace.setURI("urn:isohyet:" + name);
            catalog.add(namespace);
        }
    }

    private void add(ResourceInfo resource, StyleInfo style, Publication publication, Deque<Callable<?>> undo) {
        catalog.add(resource);
        undo.push(() -> {
            catalog.remove(resource);
            return resource;
        });
        addLayer(resource, style, publication);
    }

    private void addLayer(ResourceInfo resource, StyleInfo style, Publication publication) {
        LayerInfo layer = new CatalogBuilder(catalog).buildLayer(resource);
        layer.setDefaultStyle(style);
        layer.getStyles().addAll(styles.alternatives(publication));
        if (resource instanceof CoverageInfo) {
            layer.setDefaultWMSInterpolationMethod(LayerInfo.WMSInterpolation.Bilinear);
        }
        catalog.add(layer);
    }

    private void replace(
            ResourceInfo old,
            ResourceInfo fresh,
            StyleInfo style,
            Publication publication,
            String workspace,
            Run run,
            Deque<Callable<?>> undo)
            throws IOException {
        String name = old.prefixedName();
        String oldStore = old.getStore().getName();
        LayerInfo layer = catalog.getLayerByName(name);
        if (layer == null) {
            // REST can delete a layer and leave its resource.
            addLayer(old, style, publication);
        } else {
            restyle(layer, style, publication, run, undo);
        }
        ResourceContent before = new ResourceContent(old);
        undo.push(() -> switchTo(name, before));
        switchTo(name, new ResourceContent(fresh));
        keepTemplates(workspace, oldStore, fresh.getStore().getName());
        TileCache.forget(catalog, name, run);
        StagedLayer.discard(catalog, dataDirectory, workspace, oldStore);
    }

    private void restyle(LayerInfo layer, StyleInfo style, Publication publication, Run run, Deque<Callable<?>> undo) {
        String name = layer.getResource().prefixedName();
        StyleInfo oldStyle = layer.getDefaultStyle();
        List<StyleInfo> oldOthers = List.copyOf(layer.getStyles());
        boolean chosen = oldStyle != null && !StyleShelf.isOurs(oldStyle);
        if (chosen) {
            run.note(name + " keeps the style " + oldStyle.getName() + ", which an administrator gave it.");
        }
        undo.push(() -> setStyles(name, oldStyle, oldOthers));
        setStyles(
                name,
                chosen ? oldStyle : style,
                Stream.concat(
                                oldOthers.stream().filter(other -> !StyleShelf.isOurs(other)),
                                styles.alternatives(publication).stream())
                        .toList());
    }

    private LayerInfo setStyles(String name, @Nullable StyleInfo style, List<StyleInfo> others) {
        LayerInfo layer = catalog.getLayerByName(name);
        layer.setDefaultStyle(style);
        layer.getStyles().clear();
        layer.getStyles().addAll(others);
        catalog.save(layer);
        return layer;
    }

    /**
     * GeoServer files a layer under its store, and moves that folder to a new store for features but not for a raster.
     * Saving the layer writes it in the new place; otherwise it would be gone after a restart.
     */
    private LayerInfo switchTo(String name, ResourceContent content) {
        ResourceInfo resource = catalog.getResourceByName(name, ResourceInfo.class);
        content.putIn(resource);
        catalog.save(resource);
        LayerInfo layer = catalog.getLayerByName(name);
        catalog.save(layer);
        return layer;
    }

    /** The GetFeatureInfo templates that an administrator put beside a raster layer, or beside either kind's store. */
    private void keepTemplates(String workspace, String oldStore, String newStore) throws IOException {
        Path stores = dataDirectory.resolve("workspaces").resolve(workspace);
        Path from = stores.resolve(oldStore);
        if (Files.isDirectory(from)) {
            try (Stream<Path> files = Files.walk(from)) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".ftl")).toList()) {
                    Path copy = stores.resolve(newStore).resolve(from.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }
}
