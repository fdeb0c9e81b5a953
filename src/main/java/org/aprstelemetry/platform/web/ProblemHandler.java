package org.aprstelemetry.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.NotFoundException;
import org.aprstelemetry.platform.PartialFailureException;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.platform.database.DiskFullDetector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers every failure with an RFC 9457 problem whose detail names the cause. */
@RestControllerAdvice
final class ProblemHandler {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final LimitsProperties limits;
    private final DiskFullDetector disk;

    ProblemHandler(LimitsProperties limits, DiskFullDetector disk) {
        this.disk = disk;
        this.limits = limits;
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<ProblemDetail> answer(Exception failure, HttpServletResponse response) throws Exception {
        boolean database = DatabaseErrors.isOutage(failure);
        if (!database
                && (failure instanceof AsyncRequestNotUsableException
                        || DisconnectedClientHelper.isClientDisconnectedException(failure))
                && response.isCommitted()) {
            return null;
        }
        if (response.isCommitted()) {
            // The status is already sent, so only aborting the connection can show that the response is incomplete.
            throw failure;
        }
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        ErrorResponse problem = explain(failure);
        return ResponseEntity.status(problem.getStatusCode())
                .headers(problem.getHeaders())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem.getBody());
    }

    private ErrorResponse explain(Exception failure) {
        if (failure instanceof PartialFailureException partial) {
            ErrorResponse problem = explain(partial.failure());
            problem.getBody().setDetail(problem.getBody().getDetail() + ". " + partial.getMessage());
            partial.fields().forEach(problem.getBody()::setProperty);
            return problem;
        }
        if (DatabaseErrors.isTimeout(failure)) {
            return ProblemException.busy(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The request took longer than " + limits.queryTime().toMillis()
                            + " ms (aprs.limits.query-time); ask for a shorter range");
        }
        Optional<String> full = disk.explain(failure);
        if (full.isPresent()) {
            return ProblemException.busy(HttpStatus.SERVICE_UNAVAILABLE, full.get());
        }
        if (DatabaseErrors.isOutage(failure)) {
            return ProblemException.busy(
                    HttpStatus.SERVICE_UNAVAILABLE, "The database is not available; try again shortly");
        }
        String fault = BadRequestMessages.describe(failure);
        if (fault != null) {
            return new ProblemException(
                    BadRequestMessages.isTooLarge(failure) ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                    fault);
        }
        if (failure instanceof HttpMediaTypeNotSupportedException unsupported) {
            return new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Type is " + requireNonNullElse(unsupported.getContentType(), "missing")
                            + "; it must be application/json");
        }
        if (failure instanceof NotFoundException missing) {
            return new ProblemException(HttpStatus.NOT_FOUND, String.valueOf(missing.getMessage()));
        }
        if (failure instanceof NoResourceFoundException missing) {
            return new ProblemException(
                    HttpStatus.NOT_FOUND,
                    "There is no route /" + missing.getResourcePath() + "; /swagger-ui.html lists them");
        }

        if (failure instanceof ErrorResponse known) {
            return known;
        }
        // Jackson wraps an exception that the response's stream throws.
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof ProblemException cause) {
            return cause;
        }
        LOG.error("A request failed", failure);
        return new ProblemException(HttpStatus.INTERNAL_SERVER_ERROR, "The service failed; its log has the cause");
    }
}
