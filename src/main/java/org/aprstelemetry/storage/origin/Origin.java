package org.aprstelemetry.storage.origin;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/** A source of receptions, with the totals of what has been committed from it. */
@Entity
public final class Origin {
    /** The origin of receptions whose source is not kept. */
    public static final int NONE = 0;

    /** The kinds of source. */
    public enum Kind {
        IMPORT,
        GATEWAY
    }

    /** How far an import has come. */
    public enum State {
        RUNNING,
        DONE,
        CUT_SHORT;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private int id;

    @Enumerated(EnumType.STRING)
    @SuppressWarnings("UnusedVariable") // For queries.
    private Kind kind;

    private String name;
    private Instant createdAt;

    @Enumerated(EnumType.STRING)
    private State state;

    private String instance;
    private long packets;
    private long added;
    private int stations;
    private @Nullable Instant firstArrival;
    private @Nullable Instant lastArrival;

    Origin() {}

    Origin(Kind kind, String name, Instant createdAt, String instance) {
        this.kind = kind;
        this.name = name;
        this.createdAt = createdAt;
        this.state = kind == Kind.IMPORT ? State.RUNNING : State.DONE;
        this.instance = instance;
    }

    int id() {
        return id;
    }

    String name() {
        return name;
    }

    String instance() {
        return instance;
    }

    Import toImport(boolean instanceIsAtWork) {
        return new Import(
                id,
                name,
                createdAt,
                state == State.RUNNING && !instanceIsAtWork ? State.CUT_SHORT : state,
                packets,
                added,
                stations,
                firstArrival,
                lastArrival);
    }
}
