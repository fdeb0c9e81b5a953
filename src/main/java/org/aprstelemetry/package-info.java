/** A service that decodes, encodes and stores APRS telemetry. docs/architecture.md maps its packages. */
@NullMarked
package org.aprstelemetry;

import org.jspecify.annotations.NullMarked;
