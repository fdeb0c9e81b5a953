/** The embedded or external PostgreSQL server, with its locks, partitions and helpers for bulk writes. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.database;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
