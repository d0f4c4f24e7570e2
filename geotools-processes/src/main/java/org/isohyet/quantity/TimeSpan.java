package org.isohyet.quantity;

import java.util.Map;
import java.util.function.Supplier;
import org.isohyet.run.InputException;

/** The duration of a rainfall, in whole minutes. */
public record TimeSpan(long minutes) implements Comparable<TimeSpan> {
    private static final double HOUR = 60;
    private static final double DAY = 1440;
    private static final Map<String, Double> MINUTES = Map.of(
            "min", 1.0, "m", 1.0, "minutes", 1.0, "h", HOUR, "hr", HOUR, "hour", HOUR, "hours", HOUR, "d", DAY, "day",
            DAY, "days", DAY);

    /** Refuses a span shorter than a minute or longer than a thousand years. */
    public TimeSpan {
        if (minutes < 1 || minutes > 366_000 * DAY) {
            throw new InputException(
                    "A duration of " + minutes + " minutes cannot be used. Write it like 30min, 6h or 1d.");
        }
    }

    /** Reads {@code 30min}, {@code 6h} or {@code 1d}. */
    public static TimeSpan parse(String text) {
        Supplier<InputException> refusal = () -> new InputException(
                "\"" + text + "\" is not a duration. Give whole minutes with a unit, like 30min, 6h or 1d.");
        double minutes = Amount.parse(text, refusal).times(MINUTES, refusal);
        if (!(Math.abs(minutes - Math.rint(minutes)) < 1e-6)) {
            throw refusal.get();
        }
        return new TimeSpan(Math.round(minutes));
    }

    /** In hours. */
    public double hours() {
        return minutes / HOUR;
    }

    @Override
    public int compareTo(TimeSpan other) {
        return Long.compare(minutes, other.minutes);
    }

    /** Minutes or hours, and days from two days on: {@code 30min}, {@code 24h}, {@code 2d}. */
    @Override
    public String toString() {
        if (minutes > DAY && minutes % DAY == 0) {
            return Decimal.format(minutes / DAY) + "d";
        }
        return minutes % HOUR == 0 ? Decimal.format(hours()) + "h" : minutes + "min";
    }
}
