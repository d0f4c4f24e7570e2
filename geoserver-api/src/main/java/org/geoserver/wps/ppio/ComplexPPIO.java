package org.geoserver.wps.ppio;

import java.io.InputStream;
import java.io.OutputStream;

/** Carries a type as a file. */
public abstract class ComplexPPIO extends ProcessParameterIO {
    public final native String getMimeType();

    public abstract Object decode(InputStream input) throws Exception;

    public native Object decode(Object input) throws Exception;

    public abstract void encode(Object value, OutputStream output) throws Exception;

    public native String getFileExtension();
}
