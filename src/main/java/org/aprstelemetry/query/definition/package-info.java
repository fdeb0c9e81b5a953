/** The endpoints that read a station's definitions, and let an operator override them. */
@NullMarked
package org.aprstelemetry.query.definition;

import org.jspecify.annotations.NullMarked;
