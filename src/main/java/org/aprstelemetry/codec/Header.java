package org.aprstelemetry.codec;

import java.util.List;

/**
 * The addresses of a packet.
 *
 * @param via the path as it was written, with commas; empty when there is none
 */
public record Header(String source, String destination, String via) {

    public List<String> path() {
        return via.isEmpty() ? List.of() : List.of(via.split(","));
    }

    @Override
    public String toString() {
        return source + ">" + destination + (via.isEmpty() ? "" : "," + via);
    }
}
