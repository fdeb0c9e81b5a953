/** The PostgreSQL server, embedded or not, and the means of writing to it in bulk. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.database;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
