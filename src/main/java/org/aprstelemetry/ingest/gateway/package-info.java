/** The tokens with which gateways at other sites store packets. */
@NullMarked
package org.aprstelemetry.ingest.gateway;

import org.jspecify.annotations.NullMarked;
