package org.aprstelemetry.codec;

/**
 * One part of a packet.
 *
 * @param name what the part is, such as {@code position}, {@code comment}, {@code telemetry} or {@code dao}
 * @param start the offset of its first character
 * @param end the offset just past its last character
 */
public record Span(String name, int start, int end) {}
