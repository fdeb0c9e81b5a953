/** Messages to an operator's URL, kept in the database until they are delivered. */
@NullMarked
package org.aprstelemetry.webhooks;

import org.jspecify.annotations.NullMarked;
