package org.aprstelemetry.history;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aprstelemetry.support.Sender;

/** A station's receptions with everything that a network does to them, in the order of arrival. */
final class Network {
    private Network() {}

    private record Heard(long seconds, String gate, String information) {}

    /** The same seed gives the same packets for any station. */
    static List<String> log(Sender station, long seed, int transmissions) {
        Random random = new Random(seed);
        int interval = List.of(2, 60, 60, 600).get(random.nextInt(4));
        int kind = random.nextInt(6);
        int resolution = seed % 4 == 0 ? 10 : 1;
        List<Heard> heard = new ArrayList<>();
        long seconds = 0;
        int counter = 200;
        for (int sent = 0; sent < transmissions; sent++) {
            String position = Sender.position(10 + sent / 1000.0, 20);
            String information = switch (kind == 5 ? random.nextInt(5) : kind) {
                case 0 -> position + Sender.block(7, sent / 90);
                case 1 -> "T#" + counter + "," + random.nextInt(3);
                case 2 -> position;
                default -> position + Sender.block(random.nextInt(100) == 0 ? 7048 : counter, random.nextInt(8281));
            };
            for (boolean more = random.nextInt(8) > 0; more; more = random.nextInt(4) == 0) {
                long delay = random.nextInt(6) == 0 ? random.nextInt(3000) : random.nextInt(3);
                heard.add(new Heard(
                        (seconds + delay) / resolution * resolution, "GATE-" + heard.size() % 10, information));
            }
            boolean restart = random.nextInt(60) == 0;
            seconds += interval + (restart ? random.nextInt(9000) : 0);
            counter = restart ? 0 : (counter + 1) % 256;
        }
        // The start is close to the end of a month, so that histories span two partitions.
        return heard.stream()
                .sorted(comparingLong(Heard::seconds))
                .map(each -> station.line(each.seconds() - 11 * 3600, each.information())
                        .replaceFirst("APZ001", "APZ001,qAR," + each.gate()))
                .toList();
    }
}
