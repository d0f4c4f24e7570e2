package net.opengis.wps10;

/** One output wanted in an XML response. */
public interface DocumentOutputDefinitionType extends OutputDefinitionType {}
