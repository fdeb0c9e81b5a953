/** Everything that a station can measure, each with its key, name and unit. */
@NullMarked
package org.aprstelemetry.model.channel;

import org.jspecify.annotations.NullMarked;
