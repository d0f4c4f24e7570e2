package net.opengis.wps10;

/** Makes the parts of a request. */
public interface Wps10Factory {
    Wps10Factory eINSTANCE = null;

    DataInputsType1 createDataInputsType1();

    ComplexDataType createComplexDataType();

    LiteralDataType createLiteralDataType();

    ResponseFormType createResponseFormType();

    ResponseDocumentType createResponseDocumentType();

    DocumentOutputDefinitionType createDocumentOutputDefinitionType();
}
