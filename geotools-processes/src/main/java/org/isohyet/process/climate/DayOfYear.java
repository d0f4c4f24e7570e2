package org.isohyet.process.climate;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isohyet.chart.Axis;
import org.isohyet.records.Season;
import org.isohyet.run.InputException;

/** A date without its year, as an input. */
record DayOfYear(MonthDay value) {
    private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("dMMM", Locale.US);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.US);
    private static final DateTimeFormatter SPACED = DateTimeFormatter.ofPattern("d MMM", Locale.US);

    /** Reads {@code 5Jul}, {@code July 5}, {@code 07-05} or a full date such as {@code 2006-07-05}. */
    static DayOfYear parse(String text) {
        String day = text.strip().replaceFirst("^\\d{4}-(?=\\d\\d-\\d\\d$)", "");
        String refusal = "\"" + text + "\" is not a day of the year. Write it like 5Jul, or as month and day: 07-05.";
        // Season would take a bare number or name for a month, and 5/7 is May to some and July to others.
        if (!day.matches("\\d\\d?-\\d\\d?|\\d\\d?[ -]?\\p{Alpha}+|\\p{Alpha}+ ?\\d\\d?")) {
            throw new InputException(refusal);
        }
        try {
            return new DayOfYear(Season.parse("1Jan.." + day).last());
        } catch (InputException e) {
            throw new InputException(refusal, e);
        }
    }

    /** For a table or a sentence: {@code 5 Jul}. */
    static String label(LocalDate date) {
        return SPACED.format(date);
    }

    /** The same, of this day. */
    String label() {
        return SPACED.format(value);
    }

    /** An axis of days counted from 1 on {@code first}, marked with dates. */
    static Axis axis(String title, LocalDate first, int days) {
        double[] ticks = IntStream.rangeClosed(1, days)
                .filter(day -> {
                    int ofMonth = first.plusDays(day - 1).getDayOfMonth();
                    return days > 130 ? ofMonth == 1 : days > 45 ? ofMonth == 1 || ofMonth == 16 : day % 5 == 1;
                })
                .asDoubleStream()
                .toArray();
        return Axis.custom(
                        title,
                        day -> day,
                        ticks,
                        day -> (days > 130 ? MONTH : SPACED).format(first.plusDays((long) day - 1)))
                .from(0)
                .to(days + 1);
    }

    @Override
    public String toString() {
        return SHORT.format(value);
    }
}
