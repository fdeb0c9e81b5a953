package org.aprstelemetry.query.receiver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.model.StationKey;

/**
 * How one copy of a packet came off the air, by its path.
 *
 * @param direct whether no digipeater had repeated it
 */
record GatewayPath(String receiver, boolean direct) {

    /** A packet without a q-construct came from our own modem, or from a TNC's log. No callsign is spelt like this. */
    static final String OWN_MODEM = "(local)";

    /** After these comes the gateway that took it from the air. Those of LoRa often log in so that servers write qAS. */
    private static final Set<String> FROM_AIR = Set.of("qAR", "qAr", "qAO", "qAo", "qAS");

    private static final Set<String> INTERNET = Set.of("TCPIP", "TCPIP*", "TCPXX", "TCPXX*");
    /** Some digipeaters count the hops down to none and leave out the star. */
    private static final Pattern SPENT = Pattern.compile("(WIDE|TRACE)[1-7]");

    /** Nothing for a packet that was never on the air. */
    static Optional<GatewayPath> of(Header header) {
        List<String> path = header.path();
        int air = 0;
        while (air < path.size() && !path.get(air).startsWith("qA")) {
            air++;
        }
        String receiver = OWN_MODEM;
        if (air < path.size()) {
            if (!FROM_AIR.contains(path.get(air)) || air + 1 == path.size()) {
                return Optional.empty();
            }
            receiver = StationKey.of(path.get(air + 1));
        } else if (air >= 2 && path.get(air - 1).equals("I")) {
            // The way that gateways named themselves before the q-construct.
            air -= 2;
            receiver = StationKey.of(path.get(air));
        }
        List<String> digipeaters = path.subList(0, air);
        boolean direct = digipeaters.stream()
                .noneMatch(hop -> hop.endsWith("*") || SPENT.matcher(hop).matches());
        return digipeaters.stream().anyMatch(INTERNET::contains) || receiver.equals(StationKey.of(header.source()))
                ? Optional.empty()
                : Optional.of(new GatewayPath(receiver, direct));
    }
}
