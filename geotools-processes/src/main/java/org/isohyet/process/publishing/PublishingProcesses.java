package org.isohyet.process.publishing;

import java.util.List;
import org.isohyet.process.Declaration;

/** Lists the processes of this package. */
public final class PublishingProcesses {
    private PublishingProcesses() {}

    /** In the order in which they are offered. */
    public static List<Declaration> all() {
        return List.of(Declaration.of(Publish.class));
    }
}
