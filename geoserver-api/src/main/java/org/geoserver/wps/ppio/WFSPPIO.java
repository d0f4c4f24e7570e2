package org.geoserver.wps.ppio;

/** Carries features as a WFS collection. */
public abstract class WFSPPIO {
    public native Object decode(Object collection) throws Exception;
    /** For WFS 1.1, though it unwraps a parsed collection of any version. */
    public static class WFS11 extends WFSPPIO {
        public WFS11() {}
    }
}
