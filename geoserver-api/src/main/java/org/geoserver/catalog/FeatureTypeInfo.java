package org.geoserver.catalog;

import java.io.IOException;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.factory.Hints;

/** A feature resource. */
public interface FeatureTypeInfo extends ResourceInfo {
    FeatureSource<?, ?> getFeatureSource(ProgressListener listener, Hints hints) throws IOException;
}
