package org.geoserver;

/** Keeps the administration pages and REST from changing the catalog at the same time. */
public abstract class GeoServerConfigurationLock {
    /** Shared or exclusive. */
    public enum LockType {
        READ,
        WRITE
    }

    public native void lock(LockType type);

    public native void unlock();
}
