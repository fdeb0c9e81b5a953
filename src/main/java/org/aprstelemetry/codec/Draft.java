package org.aprstelemetry.codec;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A packet while it is being read: its bytes, and what the parsers have found so far. NaN stands for "not sent". */
final class Draft {

    final byte[] bytes;

    /** The end of the packet, before any line ending that a radio sent along. */
    final int end;

    final CodecLimits limits;

    @Nullable
    Header header;

    int informationStart;
    PacketType type = PacketType.OTHER;

    @Nullable
    String station;

    @Nullable
    PacketTime timestamp;

    boolean killed;

    @Nullable
    String comment;

    @Nullable
    Telemetry telemetry;

    @Nullable
    Definition definition;

    @Nullable
    Message message;

    @Nullable
    String status;

    @Nullable
    Weather weather;

    Position.@Nullable Format format;

    /** Without their signs until the end, since a DAO adds to the magnitude, even that of 0 degrees south. */
    double latitude;

    double longitude;
    boolean south;
    boolean west;
    String symbol = "//";
    int course;
    double knots = Double.NaN;
    double altitudeM = Double.NaN;
    double rangeMiles = Double.NaN;
    int ambiguity;

    @Nullable
    String phg;

    @Nullable
    String typeCode;

    @Nullable
    String micEMessage;

    private final @Nullable List<Span> spans;
    private List<Notice> warnings = List.of();
    private @Nullable Notice error;

    Draft(byte[] bytes, CodecLimits limits, boolean explain) {
        int last = bytes.length;
        while (last > 0 && (bytes[last - 1] == '\r' || bytes[last - 1] == '\n')) {
            last--;
        }
        this.bytes = bytes;
        this.end = last;
        this.limits = limits;
        this.spans = explain ? new ArrayList<>() : null;
    }

    void fail(Notice cause) {
        error = cause;
    }

    void warn(Notice warning) {
        List<Notice> more = new ArrayList<>(warnings);
        more.add(warning);
        warnings = List.copyOf(more);
    }

    void mark(String name, int from, int to) {
        if (spans != null && from < to) {
            spans.add(new Span(name, from, to));
        }
    }

    /** Marks everything up to here as the wrapping of a third-party packet. */
    void markWrapping(int to) {
        if (spans != null) {
            spans.clear();
            mark("third-party", 0, to);
        }
    }

    void readComment(int from) {
        comment = Text.orNull(bytes, from, end);
        mark("comment", from, end);
    }

    void readTimestamp(int at) {
        timestamp = PacketTime.read(bytes, at);
        mark("timestamp", at, at + PacketTime.LENGTH);
        if (timestamp == null) {
            warn(Notices.BAD_TIMESTAMP);
        }
    }

    Packet finish() {
        List<Span> parts = spans == null
                ? List.of()
                : spans.stream().sorted(comparingInt(Span::start)).toList();
        if (error != null) {
            String source = header == null ? null : header.source();
            return new Packet(
                    header,
                    null,
                    source,
                    null,
                    null,
                    false,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    error,
                    List.of(),
                    informationStart,
                    parts);
        }
        Position position = format == null ? null : position(format);
        if (position != null && !position.hasFix()) {
            warn(Notices.NO_FIX);
        }
        return new Packet(
                header,
                type,
                station,
                timestamp,
                position,
                killed,
                comment,
                telemetry,
                definition,
                message,
                status,
                weather,
                null,
                warnings,
                informationStart,
                parts);
    }

    private Position position(Position.Format written) {
        double north = Math.min(latitude, 90);
        double east = Math.min(longitude, 180);
        return new Position(
                written,
                Measures.round(south ? -north : north, 1e6),
                Measures.round(west ? -east : east, 1e6),
                symbol,
                course >= 1 && course <= 360 ? course : null,
                Measures.rounded(knots * Measures.KMH_PER_KNOT, 1e3),
                Measures.rounded(altitudeM, 1e4),
                ambiguity == 0 ? null : ambiguity,
                phg,
                Measures.rounded(rangeMiles * Measures.KM_PER_MILE, 1e2),
                typeCode,
                micEMessage);
    }
}
