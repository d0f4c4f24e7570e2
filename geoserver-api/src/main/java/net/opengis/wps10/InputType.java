package net.opengis.wps10;

import net.opengis.ows11.CodeType;

/** One input, inline or by reference. */
public interface InputType {
    CodeType getIdentifier();

    InputReferenceType getReference();

    DataType getData();
}
