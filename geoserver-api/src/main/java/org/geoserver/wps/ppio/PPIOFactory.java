package org.geoserver.wps.ppio;

import java.util.List;

/** Supplies several carriers from one bean. */
public interface PPIOFactory {
    List<ProcessParameterIO> getProcessParameterIO();
}
