/** Pure rules without Spring or SQL. This package has the small values that all modules share. */
@NullMarked
package org.aprstelemetry.model;

import org.jspecify.annotations.NullMarked;
