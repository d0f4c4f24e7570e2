package org.isohyet.io.records;

import java.util.Locale;
import java.util.regex.Pattern;

/** Matches the ids that different NOAA products give one station: USC00028619, COOP:028619, 028619 and 28619. */
final class StationIds {
    private static final Pattern PREFIX = Pattern.compile("^(?:GHCND:|COOP:)?(?:US[CH]00(?=\\d{6}$))?(?:0+(?=\\d+$))?");

    private StationIds() {}

    /** The same for every spelling of an id. */
    static String key(String id) {
        return PREFIX.matcher(id.strip().toUpperCase(Locale.ROOT)).replaceFirst("");
    }
}
