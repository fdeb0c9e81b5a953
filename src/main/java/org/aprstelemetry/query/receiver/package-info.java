/** Who heard a station on the air: how often, whether direct, how far away and how strongly. */
@NullMarked
package org.aprstelemetry.query.receiver;

import org.jspecify.annotations.NullMarked;
