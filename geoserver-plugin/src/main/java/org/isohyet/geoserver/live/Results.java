package org.isohyet.geoserver.live;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.isohyet.run.Data;

/** The most recently used results. Tiles that want the same one at once wait for a single computation. Thread-safe. */
final class Results {
    private final int capacity;
    private final Map<Object, SoftReference<FutureTask<Data>>> recent = new LinkedHashMap<>(16, 0.75f, true);

    Results(int capacity) {
        this.capacity = capacity;
    }

    Data get(Object key, Callable<Data> computation) {
        FutureTask<Data> task = taskFor(key, computation);
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            forget(key);
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The map was cancelled.");
        }
    }

    private synchronized FutureTask<Data> taskFor(Object key, Callable<Data> computation) {
        SoftReference<FutureTask<Data>> kept = recent.get(key);
        FutureTask<Data> task = kept == null ? null : kept.get();
        if (task == null) {
            task = new FutureTask<>(computation);
            recent.put(key, new SoftReference<>(task));
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return task;
    }

    private synchronized void forget(Object key) {
        recent.remove(key);
    }
}
