/** Answers out. Each sub-package has the routes for one kind of answer about stored data. */
@NullMarked
package org.aprstelemetry.query;

import org.jspecify.annotations.NullMarked;
