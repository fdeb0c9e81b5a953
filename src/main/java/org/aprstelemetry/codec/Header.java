package org.aprstelemetry.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The addresses of a packet.
 *
 * @param via the path as it was written, with commas; empty when there is none
 */
public record Header(String source, String destination, String via) {

    public List<String> path() {
        int end = via.length();
        while (end > 0 && via.charAt(end - 1) == ',') {
            end--;
        }
        List<String> hops = new ArrayList<>(6);
        for (int at = 0; at < end; ) {
            int comma = via.indexOf(',', at);
            hops.add(via.substring(at, comma < 0 ? end : comma));
            at = comma < 0 ? end : comma + 1;
        }
        return Collections.unmodifiableList(hops);
    }

    @Override
    public String toString() {
        return source + ">" + destination + (via.isEmpty() ? "" : "," + via);
    }
}
