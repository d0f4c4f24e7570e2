package org.geoserver.platform;

/** Orders the beans of one kind; the lowest number comes first. */
public interface ExtensionPriority {
    int getPriority();
}
