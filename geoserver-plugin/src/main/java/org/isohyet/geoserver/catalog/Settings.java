package org.isohyet.geoserver.catalog;

import java.util.Optional;
import org.geoserver.platform.GeoServerExtensions;
import org.isohyet.publish.Publication;
import org.isohyet.run.InputException;

/** What an administrator may set, as a system property, a context parameter or an environment variable. */
final class Settings {
    static final String ROLE = "ISOHYET_PUBLISHER_ROLE";
    private static final String WORKSPACE = "ISOHYET_WORKSPACE";

    private Settings() {}

    /** The role that may publish, besides administrators. */
    static Optional<String> publisherRole() {
        return read(ROLE);
    }

    static String workspace() {
        String name = read(WORKSPACE).orElse("isohyet");
        try {
            Publication.checkName(name);
        } catch (InputException e) {
            throw new InputException(
                    WORKSPACE + " is \"" + name
                            + "\". Start it with a letter and use only letters, digits, hyphens and underscores.",
                    e);
        }
        return name;
    }

    private static Optional<String> read(String name) {
        return Optional.ofNullable(GeoServerExtensions.getProperty(name))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }
}
