package org.isohyet.geoserver.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.isohyet.ground.Bounds;
import org.isohyet.ground.Crs;
import org.isohyet.io.Formats;
import org.isohyet.io.Locations;
import org.isohyet.io.Source;
import org.isohyet.quantity.Unit;
import org.isohyet.run.Data;
import org.isohyet.run.Run;
import org.isohyet.surface.Grid;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Table;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static Data gauges(String csv) {
        return Locations.of(
                Formats.read(Source.of("gauges", csv), Table.class, Run.unwatched()), null, Run.unwatched());
    }

    private static Surface raster(double east, float last, Unit unit) {
        float[] values = new float[200 * 100];
        values[values.length - 1] = last;
        return Surface.of(new Grid(Crs.PLANAR, new Bounds(0, 0, east, 1), 200, 100), values, unit);
    }

    @Test
    void isTheSameForTheSameData() {
        assertThat(Fingerprint.of(gauges("lon,lat,rain_in\n-112,33,0\n")))
                .isEqualTo(Fingerprint.of(gauges("lon,lat,rain_in\n-112,33,0\n")));
        assertThat(Fingerprint.of(raster(1, 0, Unit.INCHES)))
                .isEqualTo(Fingerprint.of(SurfaceStack.of(raster(1, 0, Unit.INCHES))));
    }

    @Test
    void changesWithAnyReadingPlaceOrUnit() {
        assertThat(Stream.of(
                                gauges("lon,lat,rain_in\n-112,33,0\n"),
                                gauges("lon,lat,rain_in\n-112,33,\n"),
                                gauges("lon,lat,rain_in\n-112,33.001,0\n"),
                                gauges("lon,lat,rain_mm\n-112,33,0\n"),
                                raster(1, 0, Unit.INCHES),
                                raster(1, Float.NaN, Unit.INCHES),
                                raster(2, 0, Unit.INCHES),
                                raster(1, 0, Unit.MILLIMETRES))
                        .map(Fingerprint::of))
                .doesNotHaveDuplicates();
    }
}
