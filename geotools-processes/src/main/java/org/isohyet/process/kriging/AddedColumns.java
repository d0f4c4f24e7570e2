package org.isohyet.process.kriging;

import org.isohyet.run.Run;
import org.isohyet.table.Column;
import org.isohyet.table.Features;

/** Adds results to a user's own table. */
final class AddedColumns {
    private AddedColumns() {}

    /** The features with these columns, and a note of any of their own that had the same name. */
    static Features to(Features features, Run run, Column... columns) {
        Features result = features;
        for (Column column : columns) {
            if (features.columns().stream().anyMatch(own -> own.name().equals(column.name()))) {
                run.note("The column \"" + column.name() + "\" of " + features.name() + " was replaced in the result.");
            }
            result = result.with(column);
        }
        return result;
    }
}
