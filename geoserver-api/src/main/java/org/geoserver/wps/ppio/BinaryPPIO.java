package org.geoserver.wps.ppio;

/** Carries a type as bytes. */
public abstract class BinaryPPIO extends ComplexPPIO {
    protected BinaryPPIO(Class<?> external, Class<?> internal, String mediaType) {}
}
