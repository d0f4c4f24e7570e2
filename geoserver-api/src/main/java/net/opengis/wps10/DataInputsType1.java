package net.opengis.wps10;

import org.eclipse.emf.common.util.EList;

/** The inputs of a request. */
public interface DataInputsType1 {
    EList<?> getInput();
}
