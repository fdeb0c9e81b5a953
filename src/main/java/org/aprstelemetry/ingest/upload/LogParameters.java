package org.aprstelemetry.ingest.upload;

/** The OpenAPI descriptions of the parameters that resolve a log's ambiguous times. */
public final class LogParameters {
    public static final String TIMEZONE =
            "The zone of times that have none (UTC otherwise), or whose abbreviation has two meanings, such as America/Chicago";
    public static final String DATE_ORDER = "Whether the day or the month comes first in a date such as 01/02/2025";

    public static final String DATE =
            "The day on which the log starts. It completes times that lack a day or a year, and times a capture that has none by its senders' stamps, or by fitting its counters to that day's stored samples";

    public static final String STATION =
            "The callsign of a table of decoded fields that has none, such as the CSV export of aprs.fi";

    private LogParameters() {}
}
