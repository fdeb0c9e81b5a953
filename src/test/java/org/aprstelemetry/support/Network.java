package org.aprstelemetry.support;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A station's receptions with everything that a network does to them, in the order of arrival. */
public final class Network {
    private static final int SORTS = 9;

    private Network() {}

    private record Heard(long seconds, String gate, String information) {}

    /** The same seed gives the same packets for any station. */
    public static List<String> log(Sender station, long seed, int transmissions) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int interval = List.of(2, 60, 60, 600).get(random.nextInt(4));
        int sort = Math.floorMod(seed, SORTS + 2);
        int resolution = seed % 4 == 0 ? 10 : 1;
        List<Heard> heard = new ArrayList<>();
        // The start is close to the end of a month, so that histories span two partitions.
        long seconds = -11 * 3600;
        int counter = 200;
        for (int sent = 0; sent < transmissions; sent++) {
            String information =
                    information(sort < SORTS ? sort : random.nextInt(SORTS), sent, counter, seconds, random);
            for (boolean more = random.nextInt(8) > 0; more; more = random.nextInt(4) == 0) {
                long delay = random.nextInt(random.nextInt(6) > 0 ? 3 : random.nextInt(8) > 0 ? 3000 : 40_000);
                heard.add(new Heard(
                        Math.floorDiv(seconds + delay, resolution) * resolution,
                        "GATE-" + heard.size() % 10,
                        information + (random.nextInt(20) == 0 ? " SNR=4dB RSSI=-90db" : "")));
            }
            boolean restart = random.nextInt(60) == 0;
            seconds += interval + (restart ? random.nextInt(random.nextInt(4) > 0 ? 9000 : 200_000) : 0);
            counter = restart ? 0 : (counter + 1) % 256;
        }
        return heard.stream()
                .sorted(comparingLong(Heard::seconds))
                .map(each -> station.line(each.seconds(), each.information())
                        .replaceFirst("APZ001", "APZ001,qAR," + each.gate()))
                .toList();
    }

    private static String information(int sort, int sent, int counter, long seconds, Random random) {
        String position = Sender.position(10 + sent / 1000.0, 20);
        String stamp = "/" + Sender.time(seconds).substring(11, 19).replace(":", "") + "h";
        String block = Sender.block(random.nextInt(100) == 0 ? 7048 : counter, random.nextInt(8281));
        return switch (sort) {
            case 0 -> position + Sender.block(7, sent / 90);
            case 1 -> "T#" + counter + "," + random.nextInt(3);
            case 2 -> position;
            case 3 -> stamp + position.substring(1);
            case 4 -> stamp + position.substring(1) + block;
            case 5 -> "!4510.00N/01215.00E_090/002g003t060h" + (50 + sent / 7 % 5);
            case 6 -> random.nextInt(3) > 0 ? Sender.position(10, 20 + sent / 70) : ">Status " + sent / 50;
            default -> position + block;
        };
    }
}
