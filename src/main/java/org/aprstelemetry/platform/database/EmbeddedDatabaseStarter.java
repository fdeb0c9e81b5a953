package org.aprstelemetry.platform.database;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.aprstelemetry.platform.DataDirectory;

/** Starts the embedded database on another thread, since that is mostly waiting and Spring has other work to do. */
final class EmbeddedDatabaseStarter implements AutoCloseable {

    private final CompletableFuture<EmbeddedDatabase> database;

    EmbeddedDatabaseStarter(DataDirectory data, DiskFullDetector disk) {
        this.database = CompletableFuture.supplyAsync(
                () -> new EmbeddedDatabase(data, disk), task -> new Thread(task, "postgres-start").start());
    }

    /** Waits for the database, and throws what its start threw. */
    EmbeddedDatabase await() {
        try {
            return database.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for a start that is under way, so that no server is left running. */
    @Override
    public void close() throws IOException {
        EmbeddedDatabase started = database.exceptionally(failure -> null).join();
        if (started != null) {
            started.close();
        }
    }
}
