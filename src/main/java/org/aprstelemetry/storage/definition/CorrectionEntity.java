package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code correction}. */
@Entity
@Table(name = "correction")
final class CorrectionEntity {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Integer id;

    private String station;
    private String channel;
    private Instant fromTime;
    private Instant toTime;
    private BigDecimal @Nullable [] equation;
    private @Nullable BigDecimal above;
    private @Nullable BigDecimal below;
    private @Nullable String note;
    private Instant createdAt;

    CorrectionEntity() {}

    CorrectionEntity(String station, Correction correction) {
        this.station = station;
        this.channel = correction.channel().key();
        this.fromTime = correction.range().from();
        this.toTime = correction.range().to();
        this.equation = correction.equation() == null
                ? null
                : correction.equation().coefficients().toArray(BigDecimal[]::new);
        this.above = correction.above();
        this.below = correction.below();
        this.note = correction.note();
        this.createdAt = Micros.toInstant(Micros.of(correction.created()));
    }

    String station() {
        return station;
    }

    Correction correction() {
        return new Correction(
                requireNonNull(id),
                ChannelCatalogue.parse("channel", channel),
                new TimeRange(fromTime, toTime),
                equation == null ? null : new Equation(equation[0], equation[1], equation[2]),
                above,
                below,
                note,
                createdAt);
    }
}
