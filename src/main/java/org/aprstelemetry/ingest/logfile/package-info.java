/**
 * The files that people keep, to packets with their receive times. Lines are held as Latin-1 strings, in which one
 * character is one byte, so that a packet passes through unchanged whatever its encoding.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.ingest.logfile;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
