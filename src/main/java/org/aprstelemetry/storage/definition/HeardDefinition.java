package org.aprstelemetry.storage.definition;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import org.aprstelemetry.codec.Definition;
import org.hibernate.annotations.Immutable;

/** A definition message as it was heard on air. */
@Entity
@Immutable
@Table(name = "definition")
@IdClass(HeardDefinition.Key.class)
final class HeardDefinition {
    record Key(String station, String kind, Instant heardAt, int digest) implements Serializable {}

    @Id
    private String station;

    @Id
    private String kind;

    @Id
    private Instant heardAt;

    @Id
    private int digest;

    @SuppressWarnings("UnusedVariable") // For queries.
    private boolean repeated;

    private String sender;
    private String text;

    HeardDefinition() {}

    String station() {
        return station;
    }

    DefinitionTimeline.Version version() {
        return new DefinitionTimeline.Version(heardAt, sender, Definition.parse(text));
    }
}
