package org.aprstelemetry.platform;

/** A request names something that does not exist. The message is shown to the caller. */
public final class NotFoundException extends RuntimeException {
    public NotFoundException(String message) {
        super(message);
    }
}
