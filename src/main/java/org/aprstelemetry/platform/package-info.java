/** What the service needs in order to run at all: its data directory, its limits and its start-up messages. */
@NullMarked
package org.aprstelemetry.platform;

import org.jspecify.annotations.NullMarked;
