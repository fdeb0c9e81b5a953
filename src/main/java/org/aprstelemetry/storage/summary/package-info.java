/**
 * Precomputes summaries of long histories, so that a query over years reads no more than a query over weeks. Time is
 * divided into blocks whose lengths in microseconds are powers of 4, such as 4.8 hours, 19.1 hours and 3.2 days. A
 * block of up to 512 rows is computed from its rows when it is needed. A fuller block is merged from its four quarters
 * and stored, but not before 32 rows follow it, because new packets can still change the most recent rows.
 *
 * <p>For example, a station has sent a sample every minute for months. A block of 4.8 hours has about 286 rows and is
 * not stored. A block of 19.1 hours has about 1,145 rows and is stored, and so are the longer blocks.
 *
 * <ul>
 * <li>A query from 1 March 2025 00:00 to 11 March 00:00 UTC can use three stored blocks of 3.2 days, which cover 1
 * March 04:03 to 10 March 17:06. It reads only the 658 rows outside them, instead of 14,401.
 * <li>A late packet deletes the summaries of every length that overlap its replay. The same transaction computes the
 * deleted blocks of 19.1 hours again from their rows, and merges each longer block from its quarters.
 * </ul>
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.summary;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
