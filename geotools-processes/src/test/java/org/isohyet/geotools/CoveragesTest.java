package org.isohyet.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.Position2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.isohyet.crs.GeoToolsCrs;
import org.isohyet.ground.Bounds;
import org.isohyet.io.Formats;
import org.isohyet.io.Source;
import org.isohyet.quantity.Unit;
import org.isohyet.run.InputException;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoveragesTest {
    private static final Grid GRID = new Grid(GeoToolsCrs.wgs84(), new Bounds(-112.1, 33.3, -111.4, 33.9), 7, 3);
    private static final Surface STORM = Surface.of(GRID, (x, y) -> x < -112 ? Double.NaN : y - x - 144, Unit.INCHES)
            .named("storm")
            .withProvenance(Provenance.NONE.with("seed", "7"));

    /** Two by two cells that hold 1, 2 and, on the image's second row, 3, 4. */
    private static GridCoverage2D coverage(
            CoordinateReferenceSystem crs,
            AffineTransform2D centres,
            GridSampleDimension[] bands,
            Map<String, Object> properties) {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSamples(0, 0, 2, 2, 0, new int[] {1, 2, 3, 4});
        return new GridCoverageFactory().create("grid", image, crs, centres, bands, null, properties);
    }

    private static CoordinateReferenceSystem lonLat() {
        return GeoToolsCrs.definitionOf(GeoToolsCrs.wgs84());
    }

    @Test
    void chainingLosesNothing() {
        SurfaceStack stack = new SurfaceStack(
                "hours", List.of(STORM.named("01:00"), STORM.map(v -> 2 * v).named("02:00")), STORM.provenance());
        GridCoverage2D coverage = Coverages.toCoverage(stack);

        SurfaceStack back = Coverages.toStack(coverage, Run.unwatched());

        assertThat(coverage.evaluate((org.geotools.api.geometry.Position) new Position2D(-111.45, 33.8), new double[2]))
                .containsExactly(new double[] {1.25, 2.5}, within(1e-5));
        assertThat(back.grid()).isEqualTo(GRID);
        assertThat(back.unit()).isEqualTo(Unit.INCHES);
        assertThat(back.provenance()).isEqualTo(STORM.provenance());
        assertThat(back.bands()).map(Surface::name).containsExactly("01:00", "02:00");
        assertThat(back.bands().get(0).values()).isEqualTo(STORM.values());
    }

    @Test
    void geoToolsAndWeReadEachOthersGeoTiffs(@TempDir Path folder) throws IOException {
        Formats.save(STORM, folder.resolve("ours.tif"));
        GeoTiffReader reader = new GeoTiffReader(folder.resolve("ours.tif").toFile());
        Surface theirReading = Coverages.toSurface(reader.read(null), Run.unwatched());
        reader.dispose();
        GeoTiffWriter writer = new GeoTiffWriter(folder.resolve("theirs.tif").toFile());
        writer.write(Coverages.toCoverage(STORM), null);
        writer.dispose();
        Surface ourReading = Formats.read(Source.of(folder.resolve("theirs.tif")), Surface.class, Run.unwatched());

        for (Surface read : List.of(theirReading, ourReading)) {
            assertThat(read.values()).isEqualTo(STORM.values());
            assertThat(read.grid().crs()).isEqualTo(GRID.crs());
            assertThat(read.grid().bounds().toString()).isEqualTo("-112.1,33.3,-111.4,33.9");
        }
    }

    @Test
    void everyOrientationPutsEachValueInItsPlace() throws FactoryException {
        CoordinateReferenceSystem latLon = CRS.decode("urn:ogc:def:crs:EPSG::4326");
        // In each, the image's second cell is centred on 111 W, 33 N.
        List<GridCoverage2D> coverages = List.of(
                coverage(lonLat(), new AffineTransform2D(1, 0, 0, 1, -112, 33), null, null),
                coverage(lonLat(), new AffineTransform2D(-1, 0, 0, -1, -110, 33), null, null),
                coverage(latLon, new AffineTransform2D(0, 1, -1, 0, 33, -112), null, null),
                coverage(latLon, new AffineTransform2D(1, 0, 0, 1, 32, -111), null, null));

        assertThat(coverages)
                .map(coverage -> Coverages.toSurface(coverage, Run.unwatched()))
                .allSatisfy(surface -> {
                    assertThat(surface.cellAt(-111, 33)).isEqualTo(2);
                    assertThat(surface.grid().crs()).isEqualTo(GeoToolsCrs.wgs84());
                });
    }

    @Test
    void nodataMayBeOnlyAPropertyAndComesBeforeScaling() {
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, 4.0);
        GridSampleDimension[] scaled = {new GridSampleDimension("rain", null, 0.5, 10)};

        Surface surface = Coverages.toSurface(
                coverage(lonLat(), new AffineTransform2D(1, 0, 0, -1, 0, 0), scaled, properties), Run.unwatched());

        assertThat(surface.present()).containsExactly(10.5, 11.0, 11.5);
    }

    @Test
    void aRotatedGridIsRefused() {
        GridCoverage2D rotated = coverage(lonLat(), new AffineTransform2D(1, 0.1, 0.1, -1, 0, 0), null, null);
        assertThatThrownBy(() -> Coverages.toSurface(rotated, Run.unwatched()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("grid: the grid is rotated");
    }
}
