/** The endpoints that decode packets and scale their telemetry by the stations' definitions. They store nothing. */
@NullMarked
package org.aprstelemetry.translation.decode;

import org.jspecify.annotations.NullMarked;
