package net.opengis.wps10;

import org.eclipse.emf.common.util.EList;

/** An inline file. */
public interface ComplexDataType {
    EList<?> getData();
}
