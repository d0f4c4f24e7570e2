package net.opengis.wps10;

import org.eclipse.emf.common.util.EList;

/** The outputs wanted in an XML response. */
public interface ResponseDocumentType {
    EList<?> getOutput();
}
