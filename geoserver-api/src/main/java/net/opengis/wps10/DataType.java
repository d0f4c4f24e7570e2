package net.opengis.wps10;

import net.opengis.ows11.BoundingBoxType;

/** An inline value, in one of three forms. */
public interface DataType {
    ComplexDataType getComplexData();

    void setComplexData(ComplexDataType data);

    LiteralDataType getLiteralData();

    void setLiteralData(LiteralDataType data);

    BoundingBoxType getBoundingBoxData();

    void setBoundingBoxData(BoundingBoxType box);
}
