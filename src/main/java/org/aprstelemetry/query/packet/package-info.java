/** The endpoints that list a station's packets as they arrived. */
@NullMarked
package org.aprstelemetry.query.packet;

import org.jspecify.annotations.NullMarked;
