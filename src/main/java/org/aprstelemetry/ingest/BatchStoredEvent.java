package org.aprstelemetry.ingest;

import java.util.List;
import org.aprstelemetry.storage.replay.ReplayResult;

/** Published inside a batch's transaction, after its last write. */
public record BatchStoredEvent(List<ReplayResult> stations) {}
