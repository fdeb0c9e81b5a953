/** The endpoints that decode and encode packets. They store nothing. */
@NullMarked
package org.aprstelemetry.translation;

import org.jspecify.annotations.NullMarked;
