package org.isohyet.process.frequency;

/** Which falls a series of maxima holds, and so what a return period counts. */
enum SeriesKind {
    /** Each year's greatest. */
    ANNUAL,
    /** The greatest separate falls, however many of them share a year. */
    PARTIAL_DURATION
}
