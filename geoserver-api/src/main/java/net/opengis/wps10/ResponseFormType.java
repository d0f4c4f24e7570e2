package net.opengis.wps10;

/** How the caller wants the outputs. */
public interface ResponseFormType {
    ResponseDocumentType getResponseDocument();

    void setResponseDocument(ResponseDocumentType document);

    OutputDefinitionType getRawDataOutput();
}
