/** The endpoint that lists the imports. */
@NullMarked
package org.aprstelemetry.query.origin;

import org.jspecify.annotations.NullMarked;
