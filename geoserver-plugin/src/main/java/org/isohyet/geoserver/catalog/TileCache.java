package org.isohyet.geoserver.catalog;

import java.util.logging.Level;
import java.util.stream.Stream;
import org.geoserver.catalog.Catalog;
import org.geoserver.catalog.LayerGroupInfo;
import org.geoserver.gwc.GWC;
import org.geoserver.platform.GeoServerExtensions;
import org.isohyet.run.Run;

/** GeoWebCache, which does not notice that a layer has a new store and would go on serving the old map. */
final class TileCache {
    private static final boolean INSTALLED = TileCache.class.getResource("/org/geoserver/gwc/GWC.class") != null;

    private TileCache() {}

    /** Drops the tiles of a layer and of each group that draws it. Does nothing in a GeoServer with no cache. */
    static void forget(Catalog catalog, String layer, Run run) {
        try {
            GWC cache = INSTALLED ? GeoServerExtensions.bean(GWC.class) : null;
            if (cache != null) {
                truncate(cache, catalog, layer);
            }
        } catch (RuntimeException e) {
            StartUp.LOG.log(Level.WARNING, "The cached tiles of " + layer + " could not be removed.", e);
            run.warn("GeoServer's tile cache may still show the old " + layer + ". Have it emptied.");
        }
    }

    private static void truncate(GWC cache, Catalog catalog, String layer) {
        Stream<String> groups = catalog.getLayerGroups().stream()
                .filter(group -> group.layers().stream()
                        .anyMatch(member -> member.getResource().prefixedName().equals(layer)))
                .map(LayerGroupInfo::prefixedName);
        for (String name : Stream.concat(Stream.of(layer), groups).toList()) {
            if (cache.tileLayerExists(name)) {
                cache.truncate(name);
            }
        }
    }
}
