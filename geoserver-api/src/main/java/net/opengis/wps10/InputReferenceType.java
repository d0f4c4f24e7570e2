package net.opengis.wps10;

/** An input that another request gives. */
public interface InputReferenceType {
    Object getBody();

    String getHref();

    void setHref(String href);
}
