/** The route that says what packets mean, scaled by their stations' definitions. It stores nothing. */
@NullMarked
package org.aprstelemetry.translation.decode;

import org.jspecify.annotations.NullMarked;
