package org.isohyet.geoserver.wps;

import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.isohyet.run.Monitor;

/**
 * Passes progress to GeoServer, and Dismiss and its time limits back. GeoServer shows a new task only if the percentage
 * has risen, and the number of tasks is not known beforehand, so each is given half of what is left.
 */
final class Progress implements Monitor {
    private static final double LEAST_STEP = 1e-3;

    private final ProgressListener listener;
    private String current = "";
    private double start;
    private double reached;

    Progress(ProgressListener listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void progress(String task, double fraction) {
        if (!task.equals(current)) {
            current = task;
            start = reached + LEAST_STEP * (1 - reached);
            listener.setTask(new SimpleInternationalString(task));
        }
        double now = start + fraction * (1 - start) / 2;
        if (now > reached) {
            reached = now;
            listener.progress((float) (100 * now));
        }
    }

    @Override
    public boolean isCancelled() {
        return listener.isCanceled();
    }
}
