/** Stores the data and keeps the tables consistent. Each sub-package owns a table, or derives one from another. */
@NullMarked
package org.aprstelemetry.storage;

import org.jspecify.annotations.NullMarked;
