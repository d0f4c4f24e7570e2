package org.isohyet.publish;

import java.util.ArrayList;
import java.util.List;
import org.isohyet.run.Run;

/** Makes layers. The embedded server and GeoServer each have one. */
public interface Publisher {
    /**
     * Makes the layer, whole or not at all: if this fails, a layer that had the name before is as it was.
     *
     * @return the name by which WMS clients ask for it
     */
    String publish(Publication publication, Run run);

    /** Makes several layers, each whole or not at all, and returns their names in order. */
    default List<String> publishAll(List<Publication> publications, Run run) {
        List<String> names = new ArrayList<>();
        for (Publication publication : publications) {
            run.progress("Publishing", (double) names.size() / publications.size());
            names.add(publish(publication, run));
        }
        return names;
    }
}
