package org.isohyet.process.report;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class ReportProcesses {
    private ReportProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(Declaration.of(Report.class), Declaration.of(QgisStyle.class));
    }
}
