package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a packet's bytes and what the parsers have found in them so far. NaN stands for "not sent". */
final class PacketBuilder {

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

    /** Latitude and longitude stay unsigned until the end, because a DAO adds to the magnitude, even at 0 south. */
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

    /** The warnings with their places, if an explanation was asked for. */
    private final @Nullable List<Fault> faults;

    private List<Notice> warnings = List.of();
    private @Nullable Notice error;

    /** The parts of the comment or status that remain after extensions are cut out, as pairs of start and end. */
    private final int[] text = new int[10];

    private int textCount;

    PacketBuilder(byte[] bytes, CodecLimits limits, boolean explain) {
        int last = bytes.length;
        while (last > 0 && (bytes[last - 1] == '\r' || bytes[last - 1] == '\n')) {
            last--;
        }
        this.bytes = bytes;
        this.end = last;
        this.limits = limits;
        this.spans = explain ? new ArrayList<>() : null;
        this.faults = explain ? new ArrayList<>() : null;
    }

    void fail(Notice cause) {
        error = cause;
    }

    /** Warns of the bytes in a range. */
    void warn(DecoderWarnings.Warning warning, int from, int to) {
        warn(warning, from, to, null);
    }

    /** The same, with what should stand in place of the range. Each character of it is one byte. */
    void warn(DecoderWarnings.Warning warning, int from, int to, @Nullable String replacement) {
        List<Notice> more = new ArrayList<>(warnings);
        more.add(warning.notice());
        warnings = List.copyOf(more);
        if (faults != null) {
            byte[] fixed = replacement == null
                    ? null
                    : (text(0, from) + replacement + text(to, bytes.length)).getBytes(ISO_8859_1);
            faults.add(new Fault(warning.notice(), warning.severity(), from, to, fixed));
        }
    }

    boolean hasWarned(DecoderWarnings.Warning warning) {
        return warnings.stream()
                .anyMatch(given -> given.code().equals(warning.notice().code()));
    }

    /** The error, or else the warnings. */
    List<Fault> faults() {
        if (error == null) {
            return requireNonNull(faults);
        }
        // A receiver that has no fix yet says so correctly.
        Fault.Severity severity =
                error.equals(DecoderErrors.NMEA_NO_FIX) ? Fault.Severity.ADVICE : Fault.Severity.ERROR;
        return List.of(new Fault(error, severity, Math.min(informationStart, end), end, null));
    }

    /** A range with one character for each byte. */
    String text(int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }

    void mark(String name, int from, int to) {
        if (spans != null && from < to) {
            spans.add(new Span(name, from, to));
        }
    }

    /** Marks a range of the operator's text, and remembers it for the search for readings. */
    void markText(String name, int from, int to) {
        if (from < to) {
            text[textCount++] = from;
            text[textCount++] = to;
            mark(name, from, to);
            checkEncoding(from, to);
        }
    }

    void checkEncoding(int from, int to) {
        int invalid = FreeText.findInvalid(bytes, from, to);
        if (invalid < to && !hasWarned(DecoderWarnings.NOT_UTF_8) && !hasWarned(DecoderWarnings.BAD_MIC_E_ALTITUDE)) {
            warn(DecoderWarnings.NOT_UTF_8, invalid, invalid + 1);
        }
    }

    /** Splits the span that contains this range, so that the range becomes a span with its own name. */
    void markWithin(String name, @Nullable String field, int from, int to) {
        if (spans == null) {
            return;
        }
        for (Span part : List.copyOf(spans)) {
            if (part.start() <= from && to <= part.end()) {
                spans.remove(part);
                mark(part.name(), part.start(), from);
                mark(field == null ? name : name + "." + field, from, to);
                mark(part.name(), to, part.end());
            }
        }
    }

    /** Replaces all spans so far with one span for the outer header of a third-party packet. */
    void markThirdPartyHeader(int to) {
        if (spans != null) {
            spans.clear();
            mark("third-party", 0, to);
        }
    }

    void readComment(int from) {
        comment = FreeText.orNull(bytes, from, end);
        markText("comment", from, end);
    }

    void readTimestamp(int at) {
        // Gateways for WSPR balloons write an exclamation mark for the h, and some firmware writes capitals.
        int letter = bytes[at + PacketTime.LENGTH - 1];
        int form = letter == '!' ? 'h' : Ascii.toLower(letter);
        timestamp = PacketTime.of(Ascii.number(bytes, at, PacketTime.LENGTH - 1), (char) form);
        mark("timestamp", at, at + PacketTime.LENGTH);
        if (timestamp == null) {
            warn(DecoderWarnings.BAD_TIMESTAMP, at, at + PacketTime.LENGTH);
        } else if (form != letter) {
            warn(
                    DecoderWarnings.WRONG_TIMESTAMP_LETTER,
                    at,
                    at + PacketTime.LENGTH,
                    letter == '!' ? null : timestamp.toString());
        }
    }

    Packet finish() {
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
                    sortedSpans());
        }
        int report = textCount == 0 ? end : SignalReport.start(bytes, text[textCount - 2], text[textCount - 1]);
        Signal signal = textCount == 0 || report == text[textCount - 1] ? null : signal(report, text[textCount - 1]);
        List<Reading> readings = readings(report);
        Position position = format == null ? null : position(format);
        if (position != null && !position.hasFix()) {
            warn(DecoderWarnings.NO_FIX, informationStart, end);
        } else if (position != null && Packet.reportsNoSatellites(readings)) {
            warn(DecoderWarnings.NO_SATELLITES, informationStart, end);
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
                sortedSpans(),
                readings,
                signal);
    }

    private List<Span> sortedSpans() {
        return spans == null
                ? List.of()
                : spans.stream().sorted(comparingInt(Span::start)).toList();
    }

    private @Nullable Signal signal(int from, int to) {
        Signal signal = SignalReport.read(bytes, from, to);
        if (signal != null) {
            markWithin("signal", null, Ascii.skipBlanks(bytes, from, to), to);
        }
        return signal;
    }

    private List<Reading> readings(int before) {
        if (textCount == 0 || header == null || ByteSearch.findDigit(bytes, text[0], before) == before) {
            return List.of();
        }
        TextReadingParser readings = new TextReadingParser(this, header.destination());
        for (int range = 0; range < textCount; range += 2) {
            readings.scan(text[range], Math.min(text[range + 1], before));
        }
        return readings.finish();
    }

    private Position position(Position.Format written) {
        double north = Math.min(latitude, 90);
        double east = Math.min(longitude, 180);
        return new Position(
                written,
                UnitConversions.round(south ? -north : north, 1e6),
                UnitConversions.round(west ? -east : east, 1e6),
                symbol,
                course >= 1 && course <= 360 ? course : null,
                UnitConversions.rounded(knots * UnitConversions.KMH_PER_KNOT, 1e3),
                UnitConversions.rounded(altitudeM, 1e4),
                ambiguity == 0 ? null : ambiguity,
                phg,
                UnitConversions.rounded(rangeMiles * UnitConversions.KM_PER_MILE, 1e2),
                typeCode,
                micEMessage);
    }
}
