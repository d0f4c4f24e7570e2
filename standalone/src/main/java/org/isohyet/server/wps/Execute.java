package org.isohyet.server.wps;

import java.util.List;
import java.util.Map;
import org.isohyet.io.Format;
import org.isohyet.io.Source;
import org.isohyet.process.Box;
import org.isohyet.process.Declaration;
import org.isohyet.process.Input;
import org.isohyet.process.Output;
import org.jspecify.annotations.Nullable;

/** An Execute request whose process, input names, outputs and formats are known to exist. */
record Execute(Declaration process, List<Given> inputs, Form form) {
    /** One value of one input. */
    record Given(Input input, Value value) {}

    /** How a value was sent. */
    sealed interface Value {}

    /** A literal, or the name of a layer. */
    record Text(String text) implements Value {}

    /** A file, inline. */
    record Inline(Source source) implements Value {}

    /** The result of another process. */
    record Chained(Execute request) implements Value {}

    /** An address, and for POST what to send to it. */
    record Link(java.net.URI address, @Nullable String body, Map<String, String> headers) implements Value {}

    /** A rectangle with easting first, and the CRS that it came with. */
    record Rectangle(Box box) implements Value {}

    /** One output that was asked for; with no format, it is written in its default. */
    record Wanted(Output output, @Nullable Format format, boolean base64, boolean asReference) {}

    /**
     * How to answer.
     *
     * @param raw whether the one output is the whole response
     * @param stored whether to answer at once, with an address at which to ask how the job stands
     * @param lineage the inputs and output definitions as XML, if they are to be echoed
     */
    record Form(
            List<Wanted> outputs,
            boolean raw,
            boolean stored,
            @Nullable String lineage) {
        /** Whether the client may come back for a status or a file. */
        boolean outlivesRequest() {
            return stored || outputs.stream().anyMatch(Wanted::asReference);
        }
    }

    boolean wants(String output) {
        return form.outputs().stream().anyMatch(wanted -> wanted.output().name().equals(output));
    }
}
