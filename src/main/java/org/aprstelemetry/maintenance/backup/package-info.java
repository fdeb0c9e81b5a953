/** One file with everything, which any platform, server and later release can load. docs/storage.md has its format. */
@NullMarked
package org.aprstelemetry.maintenance.backup;

import org.jspecify.annotations.NullMarked;
