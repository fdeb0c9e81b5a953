package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.codec.Telemetry;

/** Writes examples/flight.log with the project's own encoder: a balloon's three hours, as a network would hear them. */
final class ExampleFlight {
    static final Path FILE = Path.of("examples/flight.log");

    private static final String STATION = "N0CALL-11";
    private static final Instant LAUNCH = Instant.parse("2025-06-21T08:00:00Z");
    private static final int INTERVAL = 30;
    private static final int BURST = 208;
    private static final int TRANSMISSIONS = 310;
    private static final int GROUND_M = 120;
    private static final Set<Integer> LOST =
            Set.of(17, 58, 131, 132, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 283);
    private static final Map<Integer, Integer> SECONDS_LATE = Map.of(41, 95, 105, 70, 160, 610, 247, 200);
    private static final Set<Integer> HEARD_TWICE = Set.of(30, 77, 106, 150, 151, 199, 260);

    /** The jolt of the landing resets the tracker. */
    private static final int RESET = 301;

    private static final List<String> DEFINITIONS = List.of(
            "PARM.Battery,Outside,Inside,Pressure,Sats,GPS,Heater,Burst",
            "UNIT.V,degC,degC,hPa,,lock,on,yes",
            "EQNS.0,.001,0,0,.1,-273.2,0,.1,-273.2,0,.13,0,0,1,0",
            "BITS.11111111,Example flight");

    /** One near the launch, one on the way that reports its signal, and one near the landing. */
    private static final List<String> GATEWAYS =
            List.of("!4512.00N/01048.00E&", "!4541.00N/01112.00E&", "!4516.00N/01150.00E&");

    private ExampleFlight() {}

    public static void main(String[] args) throws IOException {
        Files.write(FILE, lines());
    }

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        DEFINITIONS.forEach(text -> lines.add(
                line(-60 + lines.size(), PacketEncoder.definition(header(1, true), STATION, Definition.parse(text)))));
        for (int gate = 1; gate <= GATEWAYS.size(); gate++) {
            lines.add(
                    line(-50 + gate, ("N0GATE-" + gate + ">APZ001,TCPIP*:" + GATEWAYS.get(gate - 1)).getBytes(UTF_8)));
        }
        List<Equation> equations = ((Definition.Equations) Definition.parse(DEFINITIONS.get(2))).equations();
        Random noise = new Random(11);
        double latitude = 45.35;
        double longitude = 10.6;
        double altitude = GROUND_M;
        double inside = 24;
        for (int i = 0; i < TRANSMISSIONS; i++) {
            boolean flying = i <= BURST || altitude > GROUND_M;
            double jet = StrictMath.exp(-StrictMath.pow((altitude - 10_500) / 5000, 2));
            double east = flying ? 3 + 24 * jet - altitude / 3200 : 0;
            double north = flying ? 5 - altitude / 9000 - 9 * jet : 0;
            double outside = Math.max(23 - 0.0065 * altitude, -56 + Math.max(0, altitude - 19_000) / 900)
                    + noise.nextDouble(-0.5, 0.5);
            boolean heater = inside < 2;
            double[] readings = {
                4.15 - 0.0011 * i - (24 - inside) * 0.006 - (heater ? 0.06 : 0) + noise.nextDouble(0.008),
                outside,
                inside,
                1013 * StrictMath.exp(-altitude / 7100),
                9 + Math.min(3, altitude / 2500) - (noise.nextInt(5) == 0 ? 1 : 0)
            };
            Telemetry telemetry = new Telemetry(
                    Telemetry.Format.BASE91,
                    i < RESET ? (150 + i) % 256 : i - RESET,
                    IntStream.range(0, 5)
                            .mapToObj(channel -> raw(readings[channel], equations.get(channel)))
                            .toList(),
                    (i == RESET ? 0 : 1) | (heater ? 2 : 0) | (i > BURST && i < RESET ? 4 : 0));
            PositionReport position = new PositionReport(
                    Position.Format.COMPRESSED,
                    latitude,
                    longitude,
                    "/O",
                    (int) Math.round(Math.toDegrees(StrictMath.atan2(east, north)) + 360) % 360,
                    3.6 * StrictMath.hypot(east, north),
                    altitude,
                    0,
                    null,
                    null,
                    false,
                    null,
                    false);
            int arrival = i * INTERVAL + (i < RESET ? 0 : 90) + SECONDS_LATE.getOrDefault(i, 0);
            for (int copy = 0; !LOST.contains(i) && copy <= (HEARD_TWICE.contains(i) ? 1 : 0); copy++) {
                int gate = 1 + (copy + (altitude > 3000 ? i : i < BURST ? 0 : 2)) % GATEWAYS.size();
                String signal = gate == 2 ? " SNR=" + (9 - i % 7) + "dB RSSI=" + (-96 - i % 11) + "dBm" : "";
                lines.add(line(
                                arrival + 47 * copy,
                                PacketEncoder.position(header(gate, copy == 0), position, "Example flight", telemetry))
                        + signal);
            }
            latitude += north * INTERVAL / 111_195;
            longitude += east * INTERVAL / 78_000;
            inside += 0.006 * (outside - inside) + (heater ? 0.3 : 0.06);
            altitude = Math.max(
                    GROUND_M,
                    altitude
                            + INTERVAL
                                    * (i < BURST
                                            ? 5 + noise.nextDouble(-0.4, 0.4)
                                            : -5 * StrictMath.exp(altitude / 14_200)));
        }
        Collections.sort(lines);
        return lines;
    }

    private static BigDecimal raw(double reading, Equation equation) {
        return BigDecimal.valueOf(
                Math.round((reading - equation.c().doubleValue()) / equation.b().doubleValue()));
    }

    private static Header header(int gate, boolean direct) {
        return new Header(STATION, "APZ001", (direct ? "WIDE2-1" : "N0DIGI*") + ",qAR,N0GATE-" + gate);
    }

    private static String line(int seconds, byte[] packet) {
        return LAUNCH.plusSeconds(seconds) + " " + RawText.of(packet);
    }
}
