/** The record: every packet as it arrived, byte for byte. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.reception;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
