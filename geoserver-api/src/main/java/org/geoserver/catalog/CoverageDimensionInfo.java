package org.geoserver.catalog;

/** A band. */
public interface CoverageDimensionInfo {
    void setName(String name);

    void setDescription(String description);

    String getUnit();

    void setUnit(String unit);
}
