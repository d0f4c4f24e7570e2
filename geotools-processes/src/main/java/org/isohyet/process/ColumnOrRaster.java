package org.isohyet.process;

import java.util.Optional;
import java.util.function.Supplier;
import org.isohyet.run.Provenance;
import org.isohyet.surface.Surface;
import org.isohyet.table.Column;
import org.isohyet.table.Table;

/** An input that is either a column of the gauge table or a raster. A name is a column if the table has it. */
public final class ColumnOrRaster {
    private final String name;
    private final Supplier<Surface> raster;
    private final boolean mayBeColumn;
    private volatile Provenance provenance = Provenance.NONE;

    ColumnOrRaster(String name, boolean mayBeColumn, Supplier<Surface> raster) {
        this.name = name;
        this.mayBeColumn = mayBeColumn;
        this.raster = raster;
    }

    /** The column, if the input names one of this table. */
    public Optional<Column> columnOf(Table table) {
        return mayBeColumn ? table.find(name) : Optional.empty();
    }

    /** Reads the raster; for use when the input is not a column. */
    public Surface raster() {
        Surface read = raster.get();
        provenance = read.provenance();
        return read;
    }

    /** The history of the raster, once it has been read. */
    Provenance provenance() {
        return provenance;
    }

    @Override
    public String toString() {
        return name;
    }
}
