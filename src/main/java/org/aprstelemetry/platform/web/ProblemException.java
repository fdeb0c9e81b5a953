package org.aprstelemetry.platform.web;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Rejects a request with an HTTP status and a message for the caller. */
public final class ProblemException extends ErrorResponseException {

    private static final String RETRY_AFTER_SECONDS = "5";

    public ProblemException(HttpStatus status, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }

    /** A temporary rejection, with a {@code Retry-After} header. */
    public static ProblemException busy(HttpStatus status, String detail) {
        ProblemException refusal = new ProblemException(status, detail);
        refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        return refusal;
    }
}
