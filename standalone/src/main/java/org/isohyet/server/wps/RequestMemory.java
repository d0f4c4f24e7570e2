package org.isohyet.server.wps;

import java.util.Locale;
import org.isohyet.run.Limit;

/** Counts the bytes of the requests that are being read, waiting or running, so that together they fit in memory. */
final class RequestMemory {
    /** While its XML is parsed and its base64 decoded, a request takes several times its own size. */
    private static final int HEAP_PER_BYTE = 8;

    private long held;

    /** One request's part, which starts empty. */
    Share share() {
        return new Share();
    }

    /** Refuses a request that would not fit even by itself. */
    static void checkAlone(long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / HEAP_PER_BYTE) {
            throw WpsException.tooLarge(String.format(
                    Locale.ROOT,
                    "The request is too large for the server's %,d MB of memory. Publish the data from the command line,"
                            + " or give Java more with -Xmx.",
                    heap >> 20));
        }
    }

    /** Bytes that count until they are given back. Safe for use by several threads. */
    final class Share implements AutoCloseable {
        private long bytes;

        void add(long more) {
            synchronized (RequestMemory.this) {
                checkAlone(bytes + more);
                long room = Math.min(
                        Limit.QUEUED_BYTES.value(), Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
                if (held > bytes && held + more > room) {
                    throw WpsException.busy("The server holds as much data for other jobs as it has room for. Try"
                            + " again later, or raise ISOHYET_LIMIT_QUEUED_BYTES and Java's -Xmx.");
                }
                held += more;
                bytes += more;
            }
        }

        /** A share that takes over these bytes, for a job that may outlive its request. */
        Share handOver() {
            synchronized (RequestMemory.this) {
                Share heir = new Share();
                heir.bytes = bytes;
                bytes = 0;
                return heir;
            }
        }

        @Override
        public void close() {
            synchronized (RequestMemory.this) {
                held -= bytes;
                bytes = 0;
            }
        }
    }
}
