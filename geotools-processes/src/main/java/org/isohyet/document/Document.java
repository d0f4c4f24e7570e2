package org.isohyet.document;

import org.isohyet.run.Data;

/** Finished text, written out as UTF-8. */
public sealed interface Document extends Data {
    /** The whole text. */
    String content();

    /** A chart. */
    record Svg(String name, String content) implements Document {}

    /** A self-contained page. */
    record Html(String name, String content) implements Document {}

    /** Plain text: a report, or a file in another program's layout. */
    record Text(String name, String content) implements Document {}
}
