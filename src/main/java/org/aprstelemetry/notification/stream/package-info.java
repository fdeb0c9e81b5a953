/** Server-sent events. They travel through PostgreSQL's NOTIFY, so they follow the commit and reach every instance. */
@NullMarked
package org.aprstelemetry.notification.stream;

import org.jspecify.annotations.NullMarked;
