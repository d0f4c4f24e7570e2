package org.isohyet.kriging;

import java.util.function.Consumer;
import org.isohyet.run.Run;

/** A way of estimating from a {@link Network}. Threads may share one, but not the workers that it makes. */
interface Predictor {
    /** Something that fills in batches of up to {@code capacity} places; variances and deficits only if asked. */
    Consumer<Batch> worker(int capacity, boolean variances, Run run);

    /** A batch with each of the network's sites estimated from the others, as a point. */
    Batch leaveOneOut(Run run);
}
