/** A station's telemetry with its counters and raw values: the samples among its readings. */
@NullMarked
package org.aprstelemetry.history;

import org.jspecify.annotations.NullMarked;
