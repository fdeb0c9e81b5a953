package org.aprstelemetry.history;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.definitions.Readings;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.Bookmark;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A sample as it is stored: raw values, which are scaled when read. */
@Entity
@Immutable
@Table(name = "report")
@IdClass(StoredSample.Key.class)
class StoredSample {
    record Key(String station, Instant time, short format, int rank) implements Serializable {}

    @Id
    private String station;

    @Id
    private Instant time;

    @Id
    private short format;

    @Id
    private int rank;

    private Instant receivedAt;
    private int heard;
    private boolean late;
    private boolean restart;
    private int missed;
    private @Nullable Integer sequence;
    private @Nullable Integer bits;
    private short channels;
    private @Nullable BigDecimal a1;
    private @Nullable BigDecimal a2;
    private @Nullable BigDecimal a3;
    private @Nullable BigDecimal a4;
    private @Nullable BigDecimal a5;
    private @Nullable Short positionFormat;
    private @Nullable String symbol;
    private @Nullable Double latitude;
    private @Nullable Double longitude;
    private @Nullable Integer courseDeg;
    private @Nullable Double speedKmh;

    @Column(name = "altitude_m")
    private @Nullable Double altitudeM;

    private @Nullable Integer ambiguity;

    protected StoredSample() {}

    String station() {
        return station;
    }

    Instant time() {
        return time;
    }

    Bookmark bookmark() {
        return new Bookmark(time, format, rank);
    }

    Telemetry telemetry() {
        return new Telemetry(
                FormatCodes.TELEMETRY.get(format),
                sequence,
                Arrays.asList(a1, a2, a3, a4, a5).subList(0, channels),
                bits);
    }

    Sample scaled(Timeline timeline) {
        Readings readings = timeline.at(time).read(telemetry());
        return new Sample(
                time,
                receivedAt,
                heard,
                readings.format(),
                sequence,
                readings.raw(),
                readings.values(),
                readings.bits(),
                readings.flags(),
                position(),
                late,
                restart,
                missed);
    }

    private @Nullable Position position() {
        if (positionFormat == null || symbol == null || latitude == null || longitude == null) {
            return null;
        }
        return new Position(
                FormatCodes.POSITION.get(positionFormat),
                latitude,
                longitude,
                symbol,
                courseDeg,
                speedKmh,
                altitudeM,
                ambiguity,
                null,
                null,
                null,
                null);
    }
}
