/**
 * Converts the data that release 1 stored. This is the part of a migration that is too slow for start-up, so like a
 * migration it writes other packages' tables in plain SQL.
 */
@NullMarked
package org.aprstelemetry.storage.format1;

import org.jspecify.annotations.NullMarked;
