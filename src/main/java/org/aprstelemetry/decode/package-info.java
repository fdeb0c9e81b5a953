/** The route that says what packets mean, scaled by their stations' definitions. It stores nothing. */
@NullMarked
package org.aprstelemetry.decode;

import org.jspecify.annotations.NullMarked;
