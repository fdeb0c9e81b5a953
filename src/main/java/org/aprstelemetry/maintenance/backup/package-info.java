/** Backup and restore. The file loads on any platform, server and later release. docs/storage.md has its format. */
@NullMarked
package org.aprstelemetry.maintenance.backup;

import org.jspecify.annotations.NullMarked;
