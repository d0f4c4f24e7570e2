package org.isohyet.geoserver.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoserver.catalog.CoverageDimensionInfo;
import org.geoserver.catalog.CoverageInfo;
import org.geoserver.catalog.Keyword;
import org.geoserver.catalog.MetadataMap;
import org.geoserver.catalog.ResourceInfo;
import org.isohyet.publish.Publication;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Provenance;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Column;
import org.isohyet.table.Features;
import org.isohyet.table.Table;

/** What a store's format cannot hold, kept in the layer's metadata: its unit, its history and its columns' own names. */
final class LayerNotes {
    /** Marks a store or a resource that the plugin made. */
    static final String MADE_BY = "isohyet.version";

    private static final String PREFIX = "isohyet.";
    private static final String UNIT = PREFIX + "unit";
    private static final String PROVENANCE = PREFIX + "provenance";
    private static final String COLUMN_NAME = PREFIX + "name.";
    private static final String COLUMN_UNIT = PREFIX + "unit.";
    private static final String SEPARATOR = ": ";

    private LayerNotes() {}

    static void write(Publication publication, Map<String, Column> storedColumns, ResourceInfo resource) {
        String history = publication.data().provenance().entries().entrySet().stream()
                .map(entry -> printable(entry.getKey() + SEPARATOR + entry.getValue()))
                .collect(Collectors.joining("\n"));
        Unit unit = publication.unit();
        resource.setTitle(printable(publication.title()));
        resource.setAbstract(Stream.of(
                        printable(publication.description()),
                        unit.isKnown() ? printable("Unit: " + unit + ".") : "",
                        history)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n")));
        // The map page reads these from the capabilities.
        String value = publication.style().value();
        resource.getKeywords().clear();
        Stream.of(
                        "symbol=" + publication.style().symbol().name().toLowerCase(Locale.ROOT),
                        "order=" + publication.order(),
                        "value=" + printable(value == null ? "" : value).replace('\\', ' '),
                        "unit=" + printable(unit.symbol()).replace('\\', ' '))
                .filter(word -> !word.endsWith("="))
                .forEach(word -> resource.getKeywords().add(new Keyword(word)));
        MetadataMap metadata = resource.getMetadata();
        metadata.put(MADE_BY, Provenance.version());
        metadata.put(UNIT, printable(unit.symbol()));
        metadata.put(PROVENANCE, history);
        storedColumns.forEach((stored, column) -> {
            if (!stored.equals(column.name())) {
                metadata.put(COLUMN_NAME + stored, printable(column.name()));
            }
            if (column.unit().isKnown()) {
                metadata.put(COLUMN_UNIT + stored, printable(column.unit().symbol()));
            }
        });
        if (resource instanceof CoverageInfo coverage) {
            // Left alone, GeoServer calls every band a radiance.
            CoverageDimensionInfo band = coverage.getDimensions().get(0);
            band.setName("value");
            band.setDescription(printable(publication.style().heading()));
            band.setUnit(unit.isKnown() ? printable(unit.symbol()) : null);
        }
    }

    /** A copy of a resource's notes. */
    static Map<String, String> all(ResourceInfo resource) {
        return resource.getMetadata().keySet().stream()
                .filter(key -> key.startsWith(PREFIX))
                .collect(Collectors.toMap(key -> key, key -> note(resource, key).orElse("")));
    }

    /** Puts these notes in place of a resource's own, and leaves the rest of its metadata. */
    static void replace(ResourceInfo resource, Map<String, String> notes) {
        all(resource).keySet().forEach(resource.getMetadata()::remove);
        notes.forEach(resource.getMetadata()::put);
    }

    static boolean isOurs(ResourceInfo resource) {
        return resource.getMetadata().containsKey(MADE_BY)
                && resource.getStore().getMetadata().containsKey(MADE_BY);
    }

    static Provenance provenance(ResourceInfo resource) {
        Map<String, String> entries = new LinkedHashMap<>();
        note(resource, PROVENANCE)
                .orElse("")
                .lines()
                .map(line -> line.split(SEPARATOR, 2))
                .forEach(entry -> entries.put(entry[0], entry.length == 2 ? entry[1] : ""));
        return new Provenance(entries);
    }

    /** Another's layer has the unit of its band, if an administrator has set that to a depth or a percentage. */
    static SurfaceStack restore(SurfaceStack raster, CoverageInfo layer) {
        Unit unit = note(layer, UNIT)
                .map(Unit::named)
                .or(() -> layer.getDimensions().stream()
                        .flatMap(band -> Stream.ofNullable(band.getUnit()))
                        .map(Unit::named)
                        .filter(named -> named.isDepth() || named.equals(Unit.PERCENT))
                        .findFirst())
                .orElse(raster.unit());
        return declared(raster, layer.prefixedName(), unit, provenance(layer));
    }

    static SurfaceStack declared(SurfaceStack raster, String name, Unit unit, Provenance history) {
        return new SurfaceStack(
                name, raster.bands().stream().map(band -> band.withUnit(unit)).toList(), history);
    }

    static Table restoreColumns(Table table, ResourceInfo layer) {
        List<Column> columns = table.columns().stream()
                .map(column -> new Column(
                        note(layer, COLUMN_NAME + column.name()).orElse(column.name()),
                        column.cells(),
                        note(layer, COLUMN_UNIT + column.name())
                                .map(Unit::named)
                                .orElse(column.unit())))
                .toList();
        Table restored = Table.of(table.origin(), columns);
        return table instanceof Features features
                ? Features.of(restored, features.geometries(), features.crs())
                : restored;
    }

    private static Optional<String> note(ResourceInfo resource, String key) {
        return Optional.ofNullable(resource.getMetadata().get(key)).map(Object::toString);
    }

    /** GeoServer would save a control character in its XML, and then fail to load the layer. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
