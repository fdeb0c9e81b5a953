package org.aprstelemetry.platform;

import org.jspecify.annotations.Nullable;

/** A reason why the service cannot start, which is shown to the operator without a stack trace. */
public final class StartupException extends RuntimeException {

    private final String remedy;

    public StartupException(String problem, String remedy, @Nullable Throwable cause) {
        super(problem, cause);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
