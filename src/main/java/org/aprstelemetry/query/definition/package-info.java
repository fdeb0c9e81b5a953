/** The routes that read a station's definitions, and set an operator's own. */
@NullMarked
package org.aprstelemetry.query.definition;

import org.jspecify.annotations.NullMarked;
