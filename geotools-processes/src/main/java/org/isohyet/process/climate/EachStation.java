package org.isohyet.process.climate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isohyet.records.Network;
import org.isohyet.records.Reading;
import org.isohyet.records.Station;
import org.isohyet.records.StationRecord;
import org.isohyet.run.InputException;
import org.isohyet.run.Run;

/** Does one piece of work for every station of a network, and accounts for those that it cannot be done for. */
final class EachStation {
    /** Fewer years than this give chances that are too rough to plan by. */
    static final int ENOUGH_YEARS = 10;

    private EachStation() {}

    /**
     * The results, in the network's order. A station for which {@code work} throws an {@link InputException} is named in
     * the report, with the message as the reason; it is an error if all do.
     */
    static <T> List<T> fit(Network network, Function<StationRecord, T> work, Run run) {
        Map<Integer, T> done = new ConcurrentSkipListMap<>();
        Map<String, String> failed = new ConcurrentSkipListMap<>();
        run.inParallel("Fitting stations", network.size(), i -> {
            StationRecord record = network.records().get(i);
            try {
                done.put(i, work.apply(record));
            } catch (InputException e) {
                failed.put(record.id(), e.getMessage());
            }
        });
        String reasons = Run.list(failed.entrySet().stream()
                .map(one -> one.getKey() + " (" + one.getValue() + ")")
                .toList());
        if (done.isEmpty()) {
            throw new InputException(network.name() + " has no station that can be used: " + reasons + ".")
                    .forInput("records");
        }
        if (!failed.isEmpty()) {
            run.warn(failed.size() + " of " + network.size() + " stations were left out: " + reasons + ".");
        }
        noteAccumulations(network, run);
        return List.copyOf(done.values());
    }

    private static void noteAccumulations(Network network, Run run) {
        long totals = network.records().stream()
                .mapToLong(record -> record.series()
                        .count(Reading.ACCUMULATED, 0, record.series().size()))
                .sum();
        if (totals > 0) {
            run.note(totals
                    + " totals that span several steps do not say when it rained, so those steps count as gaps.");
        }
    }

    /** Warns of the stations that pass a test, if any do. */
    static <T> void warn(List<T> all, Predicate<T> test, Function<T, Station> station, String message, Run run) {
        List<String> ids =
                all.stream().filter(test).map(one -> station.apply(one).id()).toList();
        if (!ids.isEmpty()) {
            run.warn(message + ": " + Run.list(ids) + ".");
        }
    }
}
