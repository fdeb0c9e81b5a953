package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.aprstelemetry.support.Sender;

/** A station that has all that a history can hold: it wanders, climbs, sends five channels, and is heard by eight gateways. */
final class Rover {
    private final Random random = new Random(1);
    private final Sender station;
    private double latitude = 45;
    private double longitude = 12;
    private int count;
    private boolean flies;

    Rover(String name) {
        this.station = new Sender(name);
    }

    /** It flies to 35,000 feet and back every 70 samples, far too fast for a balloon. */
    static Rover aircraft(String name) {
        Rover aircraft = new Rover(name);
        aircraft.flies = true;
        return aircraft;
    }

    String path(String rest) {
        return station.path(rest);
    }

    /** Its equations and its gateways' positions, and then so many samples, the last at the end. */
    byte[] log(int samples, Duration apart, Instant end) {
        Instant start = end.minus(apart.multipliedBy(samples - 1));
        StringBuilder log = new StringBuilder(start + " "
                + station.packet(":%-9s:EQNS.0,.001,0,0,.1,-273.2,.0001,.01,0\n".formatted(station.name())));
        for (int gate = 1; gate <= 8; gate++) {
            log.append("%s N0GATE-%d>APZ001:%s\n".formatted(start, gate, Sender.position(44 + gate / 4.0, 12)));
        }
        for (int i = 0; i < samples; i++) {
            log.append(next(start.plus(apart.multipliedBy(i)))).append('\n');
        }
        return log.toString().getBytes(UTF_8);
    }

    String next(Instant time) {
        latitude += random.nextGaussian() / 1000;
        longitude += random.nextGaussian() / 1000 + (flies ? (count / 70 % 2 == 0 ? 0.2 : -0.2) : 0);
        return "%s %s>APZ001,qAR,N0GATE-%d:%s/A=%06d%s"
                .formatted(
                        time,
                        station.name(),
                        1 + random.nextInt(8),
                        Sender.position(latitude, longitude),
                        1000 + random.nextInt(100) + (flies ? 1000 * Math.abs(count % 70 - 35) : 0),
                        Sender.block(count++ % 8192, random.ints(5, 0, 8281).toArray()));
    }
}
