package org.geoserver.wps;

/** An error whose text reaches the caller. */
public class WPSException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WPSException(String message, String code, String locator) {}
}
