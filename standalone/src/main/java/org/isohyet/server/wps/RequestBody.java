package org.isohyet.server.wps;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;

/** What a client posts, refused as soon as it is past the limit or the server has no memory for it. */
final class RequestBody extends InputStream {
    /** An element or attribute takes as much memory, once parsed, as this many more bytes of text would. */
    private static final int NODE_BYTES = 12;

    private static final long MOST_DISCARDED = 2L << 30;

    private final Request request;
    private final InputStream content;
    private final RequestMemory.Share memory;
    private long count;

    RequestBody(Request request, RequestMemory.Share memory) {
        this.request = request;
        this.content = Content.Source.asInputStream(request);
        this.memory = memory;
    }

    private static void checkSize(long bytes) {
        try {
            Limit.REQUEST_BYTES.check(bytes, "bytes in the request");
        } catch (InputException e) {
            throw WpsException.tooLarge(e.getMessage());
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (count == 0) {
            checkSize(request.getLength());
            RequestMemory.checkAlone(request.getLength());
        }
        int read = content.read(into, offset, length);
        long weight = 0;
        for (int i = offset; i < offset + read; i++) {
            weight += into[i] == '<' || into[i] == '=' ? NODE_BYTES : 1;
        }
        count += Math.max(0, read);
        checkSize(count);
        memory.add(weight);
        return read;
    }

    /** Lets a refused client finish sending, since most read no answer before that and would see only a broken pipe. */
    void discardRest() {
        if (count > 0 || !request.getHeaders().contains(HttpHeader.EXPECT)) {
            try (content) {
                IOUtils.skip(content, MOST_DISCARDED);
            } catch (IOException hungUp) {
                // It has been sent its answer, and has gone.
            }
        }
    }
}
