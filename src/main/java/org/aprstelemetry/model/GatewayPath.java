package org.aprstelemetry.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Header;
import org.jspecify.annotations.Nullable;

/**
 * The gateway that received one copy of a packet by radio, according to the packet's path.
 *
 * @param direct whether no digipeater had repeated it
 */
public record GatewayPath(String receiver, boolean direct) {

    /** The receiver of a packet without a q-construct, which came from our modem or a TNC log. It is no callsign. */
    private static final String OWN_MODEM = "(local)";

    /** The q-constructs that precede the receiving gateway. The login of many LoRa gateways makes servers use qAS. */
    private static final Set<String> RADIO_Q_CONSTRUCTS = Set.of("qAR", "qAr", "qAO", "qAo", "qAS");

    private static final Set<String> INTERNET = Set.of("TCPIP", "TCPIP*", "TCPXX", "TCPXX*");
    /** A used-up alias. Some digipeaters decrement the hop count to zero without adding the asterisk. */
    private static final Pattern USED_ALIAS = Pattern.compile("(WIDE|TRACE)[1-7]");

    /** Returns empty for a packet that was never on the air. Unless the path names a gateway, the one that posted it heard it. */
    public static Optional<GatewayPath> of(Header header, @Nullable String postedBy) {
        List<String> path = header.path();
        int radioHops = 0;
        while (radioHops < path.size() && !path.get(radioHops).startsWith("qA")) {
            radioHops++;
        }
        String receiver = requireNonNullElse(postedBy, OWN_MODEM);
        if (radioHops < path.size()) {
            if (!RADIO_Q_CONSTRUCTS.contains(path.get(radioHops)) || radioHops + 1 == path.size()) {
                return Optional.empty();
            }
            receiver = StationKey.of(path.get(radioHops + 1));
        } else if (radioHops >= 2 && path.get(radioHops - 1).equals("I")) {
            // Before the q-construct existed, a gateway appended its callsign and an I to the path.
            radioHops -= 2;
            receiver = StationKey.of(path.get(radioHops));
        }
        List<String> digipeaters = path.subList(0, radioHops);
        boolean direct = digipeaters.stream()
                .noneMatch(hop -> hop.endsWith("*") || USED_ALIAS.matcher(hop).matches());
        return digipeaters.stream().anyMatch(INTERNET::contains) || receiver.equals(StationKey.of(header.source()))
                ? Optional.empty()
                : Optional.of(new GatewayPath(receiver, direct));
    }
}
