package org.isohyet.io.records;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, as a cell has it.
 *
 * @param yearLast whether the third number is the year; if not, the three are year, month and day
 * @param clock minutes from midnight, up to 1440; -1 if there is no time
 * @param offset minutes ahead of UTC, if the cell says
 */
record Stamp(
        int first,
        int second,
        int third,
        boolean yearLast,
        int clock,
        @Nullable Integer offset) {
    private static final String TIME = "(?:(?:T|,? ++|_)(\\d.*))?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T _]?(\\d.*))?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})" + TIME);
    private static final Pattern DAY_NAME = Pattern.compile("(\\d{1,2})[- ]?([A-Za-z]{3,9})\\.?[-, ]*+(\\d{4})" + TIME);
    private static final Pattern NAME_DAY = Pattern.compile("([A-Za-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + TIME);
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,2}?)(?::?(\\d\\d)(?::?(\\d\\d(?:\\.\\d+)?))??)??\\h*+(?:([ap])\\.?m\\.?)? ?(?:(Z|UTC|GMT)|([+-])(\\d\\d):?(\\d\\d)?)?");

    static Stamp parse(String text) {
        if (text.length() == 10
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && text.chars().filter(c -> c >= '0' && c <= '9').count() == 8) {
            return new Stamp(
                    FixedFields.whole(text, 0, 4),
                    FixedFields.whole(text, 5, 7),
                    FixedFields.whole(text, 8, 10),
                    false,
                    -1,
                    null);
        }
        for (Pattern form : List.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_NAME, NAME_DAY)) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                Stamp date = date(parts, form.equals(YEAR_LAST));
                return parts.group(4) == null ? date : date.at(parts.group(4));
            }
        }
        throw new InputException(
                "\"" + text + "\" is not a date with a four-digit year. Write it like 2023-09-01 or 2023-09-01 14:00.");
    }

    private static Stamp date(Matcher parts, boolean yearLast) {
        String a = parts.group(1);
        String b = parts.group(2);
        int c = Integer.parseInt(parts.group(3));
        if (Character.isLetter(a.charAt(0))) {
            return new Stamp(c, month(a), Integer.parseInt(b), false, -1, null);
        }
        return Character.isLetter(b.charAt(0))
                ? new Stamp(c, month(b), Integer.parseInt(a), false, -1, null)
                : new Stamp(Integer.parseInt(a), Integer.parseInt(b), c, yearLast, -1, null);
    }

    /** The number of a month, from its English name or the start of it. */
    static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + name + "\" is not a month. Use its number."))
                .getValue();
    }

    /** This date at a time such as 14, 1400, 14:00, 2:00 PM or 14:00:00-07:00. */
    Stamp at(String time) {
        Matcher parts = CLOCK.matcher(time.length() == 2 ? time.replaceFirst("^(\\d\\d)$", "$1:00") : time);
        boolean read = parts.matches();
        int hour = read ? Integer.parseInt(parts.group(1)) : 0;
        int minute = read && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : 0;
        if (!read || minute > 59 || hour * 60 + minute > 1440 || (parts.group(4) != null && hour > 12)) {
            throw new InputException("\"" + time + "\" is not a time of day. Write it like 14:00.");
        }
        if (parts.group(3) != null && Double.parseDouble(parts.group(3)) != 0) {
            throw new InputException(
                    "\"" + time + "\" is not on a whole minute. Sum the rain into equal steps of whole minutes.");
        }
        if (parts.group(4) != null) {
            hour = hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        Integer ahead = parts.group(5) == null ? null : 0;
        if (parts.group(6) != null) {
            int size = 60 * Integer.parseInt(parts.group(7))
                    + (parts.group(8) == null ? 0 : Integer.parseInt(parts.group(8)));
            ahead = parts.group(6).equals("-") ? -size : size;
        }
        return new Stamp(first, second, third, yearLast, hour * 60 + minute, ahead);
    }

    /** Minutes from 1970 on the cell's own clock. */
    long minute(boolean dayFirst) {
        long day = (yearLast
                        ? FixedFields.date(third, dayFirst ? second : first, dayFirst ? first : second)
                        : FixedFields.date(first, second, third))
                .toEpochDay();
        return day * 1440 + Math.max(0, clock);
    }
}
