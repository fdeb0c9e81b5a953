package org.aprstelemetry.ingest;

import java.util.List;
import org.aprstelemetry.stations.StationBatch;

/** Published inside a batch's transaction, after its last write. */
public record BatchStored(List<StationBatch> stations) {}
