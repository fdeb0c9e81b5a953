package org.aprstelemetry.platform.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.Coordinates;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Rewrites Spring's and Jackson's request errors as messages that name the field, its value and what is allowed. */
final class BadRequestMessages {

    private BadRequestMessages() {}

    /** The message for the caller, or null if the failure was not caused by a bad request. */
    static @Nullable String describe(Throwable failure) {
        if (failure instanceof InvalidFieldException) {
            return failure.getMessage();
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return InvalidFieldException.message(
                    mismatch.getName(),
                    mismatch.getValue(),
                    allowed(
                            mismatch.getCause() instanceof ConversionFailedException element
                                            && element.getTargetType().getType().isEnum()
                                    ? element.getTargetType().getType()
                                    : mismatch.getRequiredType()));
        }
        if (failure instanceof HandlerMethodValidationException invalid) {
            ParameterValidationResult first =
                    invalid.getParameterValidationResults().get(0);
            return InvalidFieldException.message(
                    String.valueOf(first.getMethodParameter().getParameterName()),
                    first.getArgument(),
                    String.valueOf(first.getResolvableErrors().get(0).getDefaultMessage()));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return failure.getCause() instanceof JacksonException json
                    ? describeJson(json)
                    : "The body is missing; it must be a JSON object";
        }
        if (failure instanceof InvalidParameterException) {
            return "The query string is not valid; percent-encode its values as UTF-8";
        }
        if (failure instanceof MultipartException) {
            return "The body is not a valid multipart form";
        }
        if (failure instanceof IOException) {
            return "The body could not be read to its end: "
                    + requireNonNullElse(failure.getMessage(), "it is cut short");
        }
        return null;
    }

    static boolean isTooLarge(Throwable failure) {
        return failure.getCause() instanceof StreamConstraintsException limit
                && limit.getOriginalMessage().startsWith("Document length");
    }

    private static String describeJson(JacksonException fault) {
        String field = fault.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(joining())
                .replaceFirst("^\\.", "");
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return field + " is not a field; the fields here are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(joining(", "));
        }
        if (fault instanceof StreamConstraintsException) {
            return "The JSON is beyond a limit: " + fault.getOriginalMessage().replaceFirst(", from `.*", ")")
                    + "; send a long log as text";
        }
        if (fault instanceof MismatchedInputException mismatch && !field.isEmpty()) {
            String allowed = allowed(mismatch.getTargetType());
            return mismatch instanceof InvalidFormatException format && format.getValue() != null
                    ? InvalidFieldException.message(field, format.getValue(), allowed)
                    : field + " is of the wrong type; it must be " + allowed;
        }
        if (fault instanceof MismatchedInputException) {
            return "The body must be one JSON object";
        }
        TokenStreamLocation at = fault.getLocation();
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return (field.isEmpty() ? "The body" : field) + " is not valid JSON" + place + ": "
                + fault.getOriginalMessage()
                        // Jackson's message repeats an unquoted token, which could be a secret.
                        .replaceFirst("token '[^']*'", "word")
                        .replaceAll("(?s) ?\\((?:start marker|for \\w+ starting).*", "");
    }

    private static String allowed(@Nullable Class<?> wanted) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(requireNonNullElse(wanted, Object.class));
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants()).map(String::valueOf).collect(joining(", ", "one of ", ""));
        }
        return switch (type.getSimpleName()) {
            case "Integer", "Long" -> "a whole number";
            case "Double", "BigDecimal" -> "a number";
            case "Boolean" -> "true or false";
            case "String" -> "a string";
            case "Instant" -> "an ISO 8601 time, such as 2025-03-01T10:00:00Z";
            case "LocalDate" -> "a day, such as 2025-03-01";
            case "BoundingBox" -> BoundingBox.ALLOWED;
            case "Coordinates" -> Coordinates.ALLOWED;
            case "ZoneId" -> "a time zone, such as Europe/Helsinki or +02:00";
            default -> Collection.class.isAssignableFrom(type) ? "an array" : "an object";
        };
    }
}
