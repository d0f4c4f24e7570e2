package org.isohyet.design;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.run.InputException;

/** A date and time to the minute, on whatever clock the data keep. A time with a zone is turned into UTC. */
public record ClockTime(LocalDateTime time, boolean dateOnly) {
    private static final Pattern FORM = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d?)(?::(\\d\\d)(?::00(?:\\.0+)?)?)?\\s*(Z|[+-]\\d\\d:?\\d\\d)?)?");

    /** Reads {@code 2023-09-01T06:00}, with or without seconds and zone, or a date, which means its first moment. */
    public static ClockTime parse(String text) {
        return find(text)
                .orElseThrow(() ->
                        new InputException("\"" + text + "\" is not a date and time. Write it like 2023-09-01T06:00."));
    }

    /** The time that a text holds, if it is one. */
    static Optional<ClockTime> find(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0"));
        int minute = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
        if (minute > 59 || hour * 60 + minute > 24 * 60) {
            return Optional.empty();
        }
        try {
            ZoneOffset zone = ZoneOffset.of(Objects.requireNonNullElse(parts.group(4), "Z"));
            return Optional.of(new ClockTime(
                    LocalDate.parse(parts.group(1))
                            .atStartOfDay()
                            .plusMinutes(hour * 60L + minute)
                            .minusSeconds(zone.getTotalSeconds()),
                    parts.group(2) == null));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** As the end of a stretch of time, where a date means the end of that day. */
    public LocalDateTime asEnd() {
        return dateOnly ? time.plusDays(1) : time;
    }

    @Override
    public String toString() {
        return dateOnly ? time.toLocalDate().toString() : time.toString();
    }
}
