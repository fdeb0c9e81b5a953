/** Keeps transmissions and latest state true to the receptions, by deciding again the stretches that a change touches. */
@NullMarked
package org.aprstelemetry.storage.replay;

import org.jspecify.annotations.NullMarked;
