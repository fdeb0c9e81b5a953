/** The settings and the security policy of the web page, whose files are under {@code static}. */
@NullMarked
package org.aprstelemetry.page;

import org.jspecify.annotations.NullMarked;
