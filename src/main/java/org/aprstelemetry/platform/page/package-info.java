/** The settings and the security policy of the web page, whose files are under {@code static}. */
@NullMarked
package org.aprstelemetry.platform.page;

import org.jspecify.annotations.NullMarked;
