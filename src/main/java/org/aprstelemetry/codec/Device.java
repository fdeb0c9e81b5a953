package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * The radio, tracker or program that sent a packet.
 *
 * @param vendor its maker or author, if that is known
 * @param model its name
 */
public record Device(@Nullable String vendor, String model) {}
