/**
 * Reads log files into packets with their receive times. {@link PacketSource} is the entry point. To support another
 * log format, write a {@link LogShape} and list it in {@link LogReader}.
 *
 * <p>Lines are held as Latin-1 strings, in which one character is one byte, so that a packet passes through unchanged
 * whatever its encoding.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.ingest.logfile;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
