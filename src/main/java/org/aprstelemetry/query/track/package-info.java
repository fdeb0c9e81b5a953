/** Where each station has been, in transmit order, from its samples and its plain positions together. */
@NullMarked
package org.aprstelemetry.query.track;

import org.jspecify.annotations.NullMarked;
