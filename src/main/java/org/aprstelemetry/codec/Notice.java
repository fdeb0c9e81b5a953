package org.aprstelemetry.codec;

/**
 * An error or a warning.
 *
 * @param code a stable name for the kind of fault; docs/errors.md lists them
 * @param message the cause, for people
 */
public record Notice(String code, String message) {}
