/** The record: every packet as it arrived, byte for byte. */
@NullMarked
package org.aprstelemetry.receptions;

import org.jspecify.annotations.NullMarked;
