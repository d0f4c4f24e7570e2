package net.opengis.wps10;

import net.opengis.ows11.CodeType;

/** One wanted output. */
public interface OutputDefinitionType {
    CodeType getIdentifier();

    void setIdentifier(CodeType name);

    String getMimeType();

    void setMimeType(String type);
}
