/**
 * Keeps transmissions, presence and latest state consistent with the receptions. After a change, a <em>replay</em> passes the
 * nearby receptions through {@code TransmitOrder} again, in windows of up to about 1,000, and writes only the
 * differences. It stops when nothing has changed for 12 hours, which is the longest that a packet can be late.
 *
 * <p>For example, a station sent a sample every 10 minutes for a week, and an import adds a missing one at 12:00.
 *
 * <ol>
 * <li>The first window starts 16 receptions earlier, at 09:20, because a new packet can change how the 16 before it are
 * ordered. It ends 12 hours after the new packet, at 00:00.
 * <li>The result is compared with the stored transmissions: 12:00 is added, and 12:10 is amended, because its {@code
 * missed} falls from 1 to 0. The last change is at 12:10, so the replay must go on until 00:10.
 * <li>The second window holds only the reception of 00:10. Nothing changes, so the replay ends by updating the
 * station's latest state and summaries.
 * </ol>
 *
 * <p>A live packet has no receptions after it, so its replay is one window of that packet and the 16 before it.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.replay;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
