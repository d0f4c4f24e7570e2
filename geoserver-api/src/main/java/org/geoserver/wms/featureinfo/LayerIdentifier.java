package org.geoserver.wms.featureinfo;

import java.util.List;
import org.geoserver.wms.FeatureInfoRequestParameters;
import org.geoserver.wms.MapLayerInfo;
import org.geotools.feature.FeatureCollection;

/** Answers GetFeatureInfo for a layer. */
public interface LayerIdentifier<T> {
    boolean canHandle(MapLayerInfo layer);

    @SuppressWarnings("rawtypes") // As GeoServer declares it.
    List<FeatureCollection> identify(FeatureInfoRequestParameters click, int most) throws Exception;

    T handleClipParam(FeatureInfoRequestParameters click, T source);
}
