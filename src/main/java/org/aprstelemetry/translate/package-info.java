/** The routes that decode and encode. They store nothing. */
@NullMarked
package org.aprstelemetry.translate;

import org.jspecify.annotations.NullMarked;
