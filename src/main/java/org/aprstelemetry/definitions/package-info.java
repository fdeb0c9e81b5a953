/** What a station's numbers mean: names, units and equations over time, and scaling by them. */
@NullMarked
package org.aprstelemetry.definitions;

import org.jspecify.annotations.NullMarked;
