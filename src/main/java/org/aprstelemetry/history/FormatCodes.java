package org.aprstelemetry.history;

import java.util.List;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;

/** The numbers by which formats are stored. They are part of the data format, so these lists only ever grow. */
final class FormatCodes {
    static final List<Telemetry.Format> TELEMETRY = List.of(Telemetry.Format.BASE91, Telemetry.Format.CLASSIC);
    static final List<Position.Format> POSITION = List.of(
            Position.Format.UNCOMPRESSED, Position.Format.COMPRESSED, Position.Format.MIC_E, Position.Format.NMEA);

    private FormatCodes() {}

    static int of(Telemetry.Format format) {
        return TELEMETRY.indexOf(format);
    }

    static int of(Position.Format format) {
        return POSITION.indexOf(format);
    }
}
