/** Lists the gateways that heard a station: how often, whether directly, how far away and how strongly. */
@NullMarked
package org.aprstelemetry.query.receiver;

import org.jspecify.annotations.NullMarked;
