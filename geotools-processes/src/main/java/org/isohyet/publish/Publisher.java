package org.isohyet.publish;

import org.isohyet.run.Run;

/** Makes layers. The embedded server and GeoServer each have one. */
public interface Publisher {
    /**
     * Makes the layer, whole or not at all: if this fails, a layer that had the name before is as it was.
     *
     * @return the name by which WMS clients ask for it
     */
    String publish(Publication publication, Run run);
}
