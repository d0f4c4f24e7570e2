package org.isohyet.geoserver.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geoserver.catalog.Catalog;
import org.geoserver.catalog.CoverageInfo;
import org.geoserver.catalog.FeatureTypeInfo;
import org.geoserver.catalog.LayerInfo;
import org.geoserver.catalog.ResourceInfo;
import org.geoserver.security.GeoServerSecurityManager;
import org.geoserver.security.impl.GeoServerRole;
import org.geotools.api.coverage.grid.GridCoverageReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.CoverageReadingTransformation.ReaderAndParams;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.data.DataUtilities;
import org.geotools.feature.FeatureCollection;
import org.isohyet.geotools.Coverages;
import org.isohyet.geotools.SimpleFeatures;
import org.isohyet.process.Host;
import org.isohyet.publish.Publisher;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;
import org.isohyet.run.Run;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Table;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** GeoServer as processes see it: the layers that the caller may read, and a publisher if the caller may publish. */
public final class GeoServerHost implements Host {
    private static final Set<String> SELECTORS = Set.of("TIME", "ELEVATION", "FILTER", "SORTING");

    private final Catalog secured;
    private final GeoServerSecurityManager security;
    private final Publisher publisher;
    private final Run run;

    /** {@code secured} is the catalog that applies the caller's data rules. */
    public GeoServerHost(Catalog secured, GeoServerSecurityManager security, Publisher publisher) {
        this(secured, security, publisher, Run.unwatched());
    }

    private GeoServerHost(Catalog secured, GeoServerSecurityManager security, Publisher publisher, Run run) {
        this.run = run;
        this.secured = secured;
        this.security = security;
        this.publisher = publisher;
    }

    /** This host for one run, whose report gains whatever is found in reading layers. */
    public GeoServerHost reportingTo(Run reported) {
        return new GeoServerHost(secured, security, publisher, reported);
    }

    /** A name with no workspace is looked for among the published layers first. */
    @Override
    public Optional<Data> find(String name) {
        LayerInfo own = name.contains(":") ? null : secured.getLayerByName(Settings.workspace() + ":" + name);
        return Optional.ofNullable(own == null ? secured.getLayerByName(name) : own)
                .map(LayerInfo::getResource)
                .filter(ResourceInfo::enabled)
                .map(this::read);
    }

    /** No catalog checks who writes to it, so this does. Where security is turned off, nobody is an administrator. */
    @Override
    public Publisher publisher() {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        boolean allowed = caller != null
                && (security.checkAuthenticationForAdminRole()
                        || Settings.publisherRole()
                                .filter(role -> security.checkAuthenticationForRole(caller, new GeoServerRole(role)))
                                .isPresent());
        if (!allowed) {
            throw new InputException(
                    "You are not allowed to publish. Sign in as an administrator, or as a user with the role that "
                            + Settings.ROLE + " names.");
        }
        return publisher;
    }

    /**
     * A coverage, a coverage's reader or a feature collection as our own data, with the units and column names that its
     * layer records; anything else as it is.
     */
    public Object adopt(Object value) {
        if (value instanceof FeatureCollection<?, ?> features) {
            Name type = features.getSchema().getName();
            ResourceInfo layer = type.getNamespaceURI() == null
                    ? null
                    : secured.getResourceByName(type.getNamespaceURI(), type.getLocalPart(), ResourceInfo.class);
            Table table = table(features);
            return layer == null ? table : LayerNotes.restoreColumns(table, layer);
        }
        if (value instanceof ReaderAndParams map) {
            return read("the layer", map.getReader(), selection(map));
        }
        if (value instanceof GridCoverageReader reader) {
            return read("the layer", reader, List.of());
        }
        return value instanceof GridCoverage2D coverage ? stack(coverage) : value;
    }

    private Data read(ResourceInfo resource) {
        String name = resource.prefixedName();
        try {
            if (resource instanceof CoverageInfo coverage) {
                return LayerNotes.restore(read(name, coverage.getGridCoverageReader(null, null), List.of()), coverage);
            }
            if (resource instanceof FeatureTypeInfo features) {
                Table table = table(features.getFeatureSource(null, null).getFeatures());
                return LayerNotes.restoreColumns(table, resource).withProvenance(LayerNotes.provenance(resource));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The layer " + name + " cannot be read.", e);
        }
        throw new InputException(name + " is a picture from another server. Give a raster or feature layer.");
    }

    private Table table(FeatureCollection<?, ?> features) {
        if (!(features.getSchema() instanceof SimpleFeatureType)) {
            throw new InputException(
                    features.getSchema().getName() + " has nested attributes. Give a layer of simple features.");
        }
        @SuppressWarnings("unchecked") // The schema's type settles the features'.
        FeatureCollection<SimpleFeatureType, SimpleFeature> simple =
                (FeatureCollection<SimpleFeatureType, SimpleFeature>) features;
        return SimpleFeatures.toTable(DataUtilities.simple(simple), run);
    }

    /** GeoServer calls a band a radiance unless it is told otherwise, which says nothing about the data. */
    private SurfaceStack stack(GridCoverage2D coverage) {
        SurfaceStack raster = Coverages.toStack(coverage, run);
        return raster.unit().symbol().matches("(?i)W.*sr.*")
                ? LayerNotes.declared(raster, raster.name(), Unit.UNKNOWN, raster.provenance())
                : raster;
    }

    /** What picks a mosaic's granules for a map, without what would crop, thin or fill them. */
    private static List<GeneralParameterValue> selection(ReaderAndParams map) {
        return Stream.ofNullable(map.getReadParameters())
                .flatMap(Arrays::stream)
                .filter(parameter -> SELECTORS.contains(
                        parameter.getDescriptor().getName().getCode().toUpperCase(Locale.ROOT)))
                .toList();
    }

    private SurfaceStack read(String name, GridCoverageReader reader, List<GeneralParameterValue> selection) {
        if (reader instanceof GridCoverage2DReader grid) {
            Limit.CELLS.check(
                    (long) grid.getOriginalGridRange().getSpan(0)
                            * grid.getOriginalGridRange().getSpan(1),
                    "cells in " + name);
        }
        try {
            if (selection.isEmpty()
                    && Boolean.parseBoolean(reader.getMetadataValue(GridCoverage2DReader.HAS_TIME_DOMAIN))) {
                run.warn(name + " has rasters for several times, and its store chose which to read."
                        + " To choose one, give a WCS reference with a time.");
            }
            if (!(reader.read(selection.isEmpty() ? null : selection.toArray(GeneralParameterValue[]::new))
                    instanceof GridCoverage2D coverage)) {
                throw new InputException(name + " has no cells that you may read.");
            }
            try {
                return stack(coverage);
            } finally {
                coverage.dispose(true);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The layer " + name + " cannot be read.", e);
        }
    }
}
