package org.isohyet.geoserver.catalog;

import java.lang.reflect.Method;

/** GeoServer 3.0's status page fails on a module that has no category, and earlier versions have no such property. */
public final class ModuleCategory {
    private final Object status;

    /** For the application context. */
    public ModuleCategory(Object status) {
        this.status = status;
    }

    /** Calls the module a community one, where GeoServer asks. */
    public void assign() throws ReflectiveOperationException {
        for (Method setter : status.getClass().getMethods()) {
            if (setter.getName().equals("setCategory") && setter.getParameterTypes()[0].isEnum()) {
                for (Object category : setter.getParameterTypes()[0].getEnumConstants()) {
                    if (((Enum<?>) category).name().equals("COMMUNITY")) {
                        setter.invoke(status, category);
                    }
                }
            }
        }
    }
}
