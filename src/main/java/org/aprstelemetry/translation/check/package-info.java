/** Says what is wrong with a tracker's packets: the decoder's warnings, and what only several packets show. */
@NullMarked
package org.aprstelemetry.translation.check;

import org.jspecify.annotations.NullMarked;
