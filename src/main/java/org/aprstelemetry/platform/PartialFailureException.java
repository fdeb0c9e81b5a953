package org.aprstelemetry.platform;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** Work failed after a part of it was committed. The cause says why, and the message what was done. */
public final class PartialFailureException extends RuntimeException {
    private final transient Map<String, Object> fields;

    /** The fields are added to the problem that a request is answered with. */
    public PartialFailureException(String outcome, Map<String, Object> fields, Exception cause) {
        super(outcome, cause);
        this.fields = fields;
    }

    public Map<String, Object> fields() {
        return fields;
    }

    public Exception failure() {
        return (Exception) requireNonNull(getCause());
    }
}
