package net.opengis.wps10;

import net.opengis.ows11.CodeType;

/** A WPS Execute request. */
public interface ExecuteType {
    CodeType getIdentifier();

    DataInputsType1 getDataInputs();

    void setDataInputs(DataInputsType1 inputs);

    ResponseFormType getResponseForm();

    void setResponseForm(ResponseFormType form);
}
