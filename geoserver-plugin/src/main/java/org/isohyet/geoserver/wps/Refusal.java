package org.isohyet.geoserver.wps;

import org.geoserver.wps.WPSException;
import org.isohyet.process.Input;
import org.isohyet.run.InputException;

/** Bad input as a WPS exception, whose text and locator reach the caller. */
final class Refusal {
    private Refusal() {}

    static WPSException of(InputException fault) {
        return new WPSException(
                readable(fault.getMessage()),
                "InvalidParameterValue",
                fault.input().orElse(null));
    }

    static WPSException missing(Input input) {
        return new WPSException(
                readable("The input \"" + input.name() + "\" is required: " + input.description()),
                "MissingParameterValue",
                input.name());
    }

    /** GeoServer escapes a message twice, so a straight quotation mark would reach the caller as an entity. */
    private static String readable(String message) {
        return message.replaceAll("\"([^\"]*)\"", "“$1”").replace('\'', '’');
    }
}
