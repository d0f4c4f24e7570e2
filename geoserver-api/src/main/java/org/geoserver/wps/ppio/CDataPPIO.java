package org.geoserver.wps.ppio;

/** Carries a type as text. */
public abstract class CDataPPIO extends ComplexPPIO {
    protected CDataPPIO(Class<?> external, Class<?> internal, String mediaType) {}

    public abstract Object decode(String input) throws Exception;
}
