/** The endpoints that query stored data, with one sub-package for each kind of response. */
@NullMarked
package org.aprstelemetry.query;

import org.jspecify.annotations.NullMarked;
