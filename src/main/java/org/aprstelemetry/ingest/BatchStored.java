package org.aprstelemetry.ingest;

import java.util.List;
import org.aprstelemetry.replay.Replayed;

/** Published inside a batch's transaction, after its last write. */
public record BatchStored(List<Replayed> stations) {}
