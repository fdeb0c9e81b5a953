package org.aprstelemetry.model.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stamps and arrivals tell. A packet is sent from so many minutes of arc north, and times are in seconds. */
class TimeEvidenceTest {
    private static final Sender STATION = new Sender("N0CALL");

    @Test
    void rightClockGivesTheTimeAndPlacesALatePacket() {
        assertThat(track(stamped(8, 0, 10), stamped(125, 120, 12), stamped(190, 180, 13), stamped(4000, 60, 11)))
                .containsExactly("0:10", "60:11", "120:12", "180:13");
    }

    @Test
    void clockInLocalTimeIsJudgedByTheQuickestArrivals() {
        int offset = -5 * 3600;
        assertThat(track(
                        stamped(0, offset, 10),
                        stamped(60, offset + 60, 11),
                        stamped(180, offset + 180, 13),
                        stamped(240, offset + 240, 14),
                        stamped(900, offset + 120, 12)))
                .containsExactly("0:10", "60:11", "120:12", "180:13", "240:14");
    }

    @Test
    void stoppedClockTimesNothing() {
        assertThat(track(stamped(60, 0, 10), stamped(180, 0, 11), stamped(300, 0, 12), stamped(420, 0, 13)))
                .containsExactly("60:10", "180:11", "300:12", "420:13");
    }

    @Test
    void staleCopyIsKnownByItsStampAndPlace() {
        assertThat(track(stamped(5, 0, 10), stamped(6005, 6000, 40), stamped(7000, 0, 10) + " another text"))
                .containsExactly("0:10", "6000:40");
    }

    @Test
    void copyWithASignalReportIsNoNewPosition() {
        assertThat(track(plain(0, 10, " up"), plain(60, 11, " up"), plain(66, 10, " up rssi: -109.00dBm")))
                .containsExactly("0:10", "60:11");
    }

    @Test
    void trackerAtRestKeepsEachNewStampButNoCopy() {
        assertThat(track(
                        stamped(3, 0, 10),
                        stamped(63, 60, 11),
                        stamped(123, 120, 11),
                        stamped(125, 120, 11),
                        stamped(183, 180, 11),
                        stamped(400, 120, 11)))
                .containsExactly("0:10", "60:11", "120:11", "180:11");
    }

    @Test
    void garbledCopyOfTheSameSecondDoesNotDisplaceTheSoundOne() {
        List<String> sound = IntStream.range(0, 20)
                .mapToObj(i -> stamped(60 * i + 5, 60 * i, 10 + i) + "/A=00" + (1000 + i))
                .toList();
        Stream<String> garbled =
                sound.stream().map(line -> line.replace("00h", "<9h").replace("/A=", "/A?"));

        assertThat(Logs.decide(Stream.concat(garbled, sound.stream()).toList())).isEqualTo(Logs.decide(sound));
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 999, 1000, 1023, 8191, 8279, 8280})
    void lateSampleGoesBackAcrossAnyWrap(int top) {
        int[][] arrivals = {
            {60, top - 4}, {120, top - 3}, {180, top - 2}, {240, top - 1}, {360, 0}, {420, 1}, {426, top}, {480, 2}
        };

        assertThat(Logs.decide(Stream.of(arrivals)
                        .map(each -> STATION.sample(each[0], each[1], each[0]))
                        .toList()))
                .map(Transmission::counter)
                .containsExactly(top - 4, top - 3, top - 2, top - 1, top, 0, 1, 2);
    }

    @Test
    void stationThatComesHomeIsAtHome() {
        assertThat(track(plain(0, 10, ""), plain(300, 11, "360/030"), plain(600, 12, "360/020"), plain(900, 10, "")))
                .containsExactly("0:10", "300:11", "600:12", "900:10");
    }

    @Test
    void unchangedBeaconIsKeptEverySixHours() {
        assertThat(track(IntStream.range(0, 144)
                        .mapToObj(i -> plain(600 * i, 10, ""))
                        .toArray(String[]::new)))
                .containsExactly("0:10", "10800:10", "28800:10", "50400:10", "72000:10");
    }

    @Test
    void equalReadingsInTurnAreKeptAndAnEchoIsNot() {
        List<String> log = IntStream.of(0, 600, 1200, 1212, 1800)
                .mapToObj(at -> STATION.line(at, "T#MIC212,0"))
                .toList();

        assertThat(Logs.decide(log)).map(sample -> sample.copies().size()).containsExactly(0, 0, 1, 0);
    }

    @Test
    void randomCounterOrdersNothing() {
        Random random = new Random(1);
        List<String> log = IntStream.range(0, 200)
                .mapToObj(i -> STATION.line(600L * i, "T#" + random.nextInt(1000) + "," + i))
                .toList();

        assertThat(Logs.decide(log).subList(20, 200))
                .allMatch(sample ->
                        sample.time() == sample.arrival() && sample.continuity().equals(CounterContinuity.UNBROKEN));
    }

    private static String stamped(int arrival, int stamp, int north) {
        String clock = Sender.time(stamp).substring(11, 19).replace(":", "");
        return STATION.line(arrival, "/" + clock + "h45" + north + ".00N/01215.00EO");
    }

    private static String plain(int arrival, int north, String rest) {
        return STATION.line(arrival, "!45" + north + ".00N/01215.00E>" + rest);
    }

    private static List<String> track(String... log) {
        return Logs.decide(List.of(log)).stream()
                .map(each -> (each.time() - Logs.START) / Micros.SECOND + ":"
                        + Math.round((each.content().fix().latitude() - 45) * 60))
                .toList();
    }
}
