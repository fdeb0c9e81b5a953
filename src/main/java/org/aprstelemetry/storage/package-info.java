/** The tables, and keeping them true to each other. Each sub-package owns one table, or one step between them. */
@NullMarked
package org.aprstelemetry.storage;

import org.jspecify.annotations.NullMarked;
