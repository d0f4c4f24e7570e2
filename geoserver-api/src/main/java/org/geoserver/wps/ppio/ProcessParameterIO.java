package org.geoserver.wps.ppio;

/** Carries one Java type over WPS. */
public abstract class ProcessParameterIO {
    /** Which way it is advertised. */
    public enum PPIODirection {
        ENCODING,
        DECODING,
        BOTH
    }

    public native PPIODirection getDirection();
}
