/** The record: every packet as it arrived, byte for byte. */
@NullMarked
package org.aprstelemetry.storage.reception;

import org.jspecify.annotations.NullMarked;
