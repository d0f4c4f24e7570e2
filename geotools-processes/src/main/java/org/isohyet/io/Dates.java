package org.isohyet.io;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates and times of one column, in the usual spellings: {@code 1978-12-17}, {@code 19781217}, {@code
 * 12/17/1978}, {@code 17.12.1978}, {@code 17-Dec-1978}, {@code December 17, 1978}, each with or without a time.
 *
 * <p>Nothing is guessed. Whether {@code 01/02/1978} is in January or February is settled only by another date of the
 * same column, such as {@code 01/13/1978}; a year of two digits is refused. Immutable.
 */
public final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,?\\s++(?:at\\s++)?)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d++)?)?|(?=\\s*+[ap]))"
                    + "\\s*+(?:([ap])\\.?m\\.?)?\\s*+(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T ]?(\\d\\d)(?:(\\d\\d)(\\d\\d)?)?Z?)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ](\\d{1,2}|\\p{L}{3,9})[-/. ](\\d{1,2})\\.?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/. ] ?(\\d{1,2})[-/. ] ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(?i)(\\d{1,2})(?:st|nd|rd|th)?[-/. ]*+(\\p{L}{3,9})[-/., ]*+(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(?i)(\\p{L}{3,9})[-/. ]*+(\\d{1,2})(?:st|nd|rd|th)?[-/., ]++(\\d{4}|\\d\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)\\p{L}*+[., ]++");
    private static final int MONTHS = 12;

    /** Knows nothing of the column, so reads only dates that can mean one thing. */
    public static final Dates UNAMBIGUOUS = new Dates("", "", null);

    private final String dayFirst;
    private final String monthFirst;
    private final @Nullable ZoneOffset clock;

    private Dates(String dayFirst, String monthFirst, @Nullable ZoneOffset clock) {
        this.dayFirst = dayFirst;
        this.monthFirst = monthFirst;
        this.clock = clock;
    }

    /** A reader for the column that holds these texts. Any that is not a date is passed over here. */
    public static Dates of(Iterable<String> column) {
        Dates dates = UNAMBIGUOUS;
        for (String text : column) {
            dates = dates.having(text);
        }
        return dates;
    }

    /** This reader, knowing one more text of its column. */
    public Dates having(String text) {
        Matcher time = TIME.matcher(text.strip());
        boolean timed = time.find();
        ZoneOffset first = clock == null && timed ? offset(time).orElse(null) : clock;
        Matcher parts =
                YEAR_LAST.matcher(day(text, timed ? time.start() : text.strip().length()));
        boolean numeric = parts.matches();
        boolean day = numeric && dayFirst.isEmpty() && number(parts, 1) > MONTHS && number(parts, 2) <= MONTHS;
        boolean month = numeric && monthFirst.isEmpty() && number(parts, 2) > MONTHS && number(parts, 1) <= MONTHS;
        return day || month || !Objects.equals(first, clock)
                ? new Dates(day ? text : dayFirst, month ? text : monthFirst, first)
                : this;
    }

    /** Whether the text has a time of day. */
    public static boolean hasTime(String text) {
        Matcher compact = COMPACT.matcher(text.strip());
        return compact.matches()
                ? compact.group(4) != null
                : TIME.matcher(text.strip()).find();
    }

    /** The day that is written, whatever time follows it. */
    public LocalDate date(String text) {
        Matcher time = TIME.matcher(text.strip());
        try {
            return calendarDay(
                    day(text, time.find() ? time.start() : text.strip().length()), text);
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a day of the calendar. Correct it.", e);
        }
    }

    /**
     * The date and time: midnight if there is no time, and the next midnight for 24:00. A time with an offset from UTC
     * is put on the clock of the column's first such time, so that a change to summer time leaves no gap.
     */
    public LocalDateTime dateTime(String text) {
        LocalDate date = date(text);
        Matcher compact = COMPACT.matcher(text.strip());
        if (compact.matches()) {
            return at(date, number(compact, 4), number(compact, 5), number(compact, 6), text);
        }
        Matcher time = TIME.matcher(text.strip());
        if (!time.find()) {
            return date.atStartOfDay();
        }
        int hour = number(time, 1);
        if (time.group(4) != null) {
            hour = hour > 12 ? -1 : hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        LocalDateTime written = at(date, hour, number(time, 2), number(time, 3), text);
        Optional<ZoneOffset> offset = offset(time);
        return clock != null && offset.isPresent()
                ? written.atOffset(offset.get()).withOffsetSameInstant(clock).toLocalDateTime()
                : written;
    }

    private static LocalDateTime at(LocalDate date, int hour, int minute, int second, String text) {
        if (hour < 0 || minute > 59 || second > 59 || (hour >= 24 && hour + minute + second > 24)) {
            throw new InputException("\"" + text + "\" has no such time of day. Write it like 1978-12-17 18:00.");
        }
        return date.atTime(0, minute, second).plusHours(hour);
    }

    private static Optional<ZoneOffset> offset(Matcher time) {
        return Optional.ofNullable(time.group(5))
                .filter(zone -> zone.matches("\\p{L}+|[+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?"))
                .map(zone -> Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
    }

    private static String day(String text, int end) {
        return WEEKDAY.matcher(text.strip().substring(0, end)).replaceFirst("");
    }

    private LocalDate calendarDay(String day, String text) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher parts = form.matcher(day);
            if (parts.matches()) {
                return LocalDate.of(number(parts, 1), month(parts.group(2), text), number(parts, 3));
            }
        }
        for (Pattern form : List.of(YEAR_LAST, DAY_MONTH, MONTH_DAY)) {
            Matcher parts = form.matcher(day);
            if (parts.matches()) {
                if (parts.group(3).length() < 4) {
                    throw new InputException(
                            "\"" + text + "\" does not show its century. Write dates like 1978-12-17.");
                }
                int dayGroup = form.equals(DAY_MONTH) || (form.equals(YEAR_LAST) && isDayFirst(parts, text)) ? 1 : 2;
                return LocalDate.of(number(parts, 3), month(parts.group(3 - dayGroup), text), number(parts, dayGroup));
            }
        }
        throw notADate(text);
    }

    private boolean isDayFirst(Matcher parts, String text) {
        Dates known = having(text);
        if (!known.dayFirst.isEmpty() && !known.monthFirst.isEmpty()) {
            throw new InputException("\"" + known.dayFirst + "\" has the day first, but \"" + known.monthFirst
                    + "\" has the month first. Write every date like 1978-12-17.");
        }
        if (known.dayFirst.isEmpty()
                && known.monthFirst.isEmpty()
                && number(parts, 1) != number(parts, 2)
                && number(parts, 1) <= MONTHS) {
            throw new InputException(
                    "\"" + text + "\" could have the day or the month first, and no other date shows which."
                            + " Write dates like 1978-12-17.");
        }
        return !known.dayFirst.isEmpty();
    }

    private static int month(String word, String text) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> notADate(text))
                .getValue();
    }

    private static InputException notADate(String text) {
        return new InputException("\"" + text + "\" is not a date. Write it like 1978-12-17 or 1978-12-17 18:00.");
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
