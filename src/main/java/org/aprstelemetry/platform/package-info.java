/** What the service needs in order to run: its settings, its data directory and its start-up messages. */
@NullMarked
package org.aprstelemetry.platform;

import org.jspecify.annotations.NullMarked;
