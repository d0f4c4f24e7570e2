package net.opengis.wps10;

/** An inline word or number. */
public interface LiteralDataType {
    String getValue();

    void setValue(String value);

    String getUom();
}
