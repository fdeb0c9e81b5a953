package org.aprstelemetry.model.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aprstelemetry.model.EarthGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlightDetectorTest {

    private static final Instant START = Instant.parse("2025-03-01T10:00:00Z");

    /** A track that is written leg by leg, eastwards along 45 degrees north. */
    private static final class Way {
        final List<Fix> fixes = new ArrayList<>();
        final int interval;
        long seconds;
        double eastM;
        double altitudeM;

        Way(int interval, double altitudeM) {
            this.interval = interval;
            this.altitudeM = altitudeM;
        }

        Way fix(double reportedM) {
            fixes.add(new Fix(START.plusSeconds(seconds), 45, Math.IEEEremainder(10 + eastM / 78_627, 360), reportedM));
            return this;
        }

        Way stay(int minutes, double eastMs) {
            for (int i = 0; i < minutes * 60 / interval; i++) {
                step(eastMs).fix(altitudeM + i % 3);
            }
            return this;
        }

        Way to(double targetM, double rateMs, double eastMs) {
            while (altitudeM != targetM) {
                altitudeM +=
                        Math.copySign(Math.min(Math.abs(targetM - altitudeM), rateMs * interval), targetM - altitudeM);
                step(eastMs).fix(altitudeM);
            }
            return this;
        }

        /** Only the ground stops a fall between two fixes. */
        Way fall(double targetM, double eastMs) {
            double floorM = targetM < 1000 ? targetM : 0;
            while (altitudeM > targetM) {
                for (int second = 0; second < interval && altitudeM > floorM; second++) {
                    altitudeM = Math.max(floorM, altitudeM - 6 * Atmosphere.fallSpeedFactor(altitudeM));
                    eastM += eastMs;
                }
                step(0).fix(altitudeM);
            }
            return this;
        }

        Way silent(double hours, double eastMs) {
            seconds += (long) (hours * 3600);
            eastM += hours * 3600 * eastMs;
            return this;
        }

        Way step(double eastMs) {
            seconds += interval;
            eastM += eastMs * interval;
            return this;
        }

        List<Flight> flights() {
            return FlightDetector.in(fixes, null);
        }

        Flight flight() {
            assertThat(flights()).hasSize(1);
            return flights().get(0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 60, 180})
    void followsAFlightThroughItsPhasesAtAnyPace(int interval) {
        Way way = new Way(interval, 200).stay(20, 0);
        assertThat(way.flights()).isEmpty();
        assertThat(way.to(3000, 5, 10).flight().phase()).isEqualTo(Flight.Phase.ASCENT);
        Flight falling = way.to(30_000, 5, 10).fall(12_000, 10).flight();
        Flight landed = way.fall(260, 10).stay(10, 0).to(400, 0.5, 20).flight();

        assertThat(falling.phase()).isEqualTo(Flight.Phase.DESCENT);
        assertThat(landed.phase()).isEqualTo(Flight.Phase.LANDED);
        assertThat(landed.launch().time())
                .isCloseTo(START.plusSeconds(1200), within(Math.max(5, interval), ChronoUnit.SECONDS));
        assertThat(landed.burst().altitudeM()).isEqualTo(30_000);
        assertThat(landed.landing().altitudeM()).isCloseTo(260, within(60.0));
        assertThat(landed.ascentMs()).isCloseTo(5, within(0.2));
        assertThat(landed.descentMs()).isCloseTo(6, within(0.6));
        assertThat(landed.predictedLanding()).isNull();
        Flight.Prediction guess = falling.predictedLanding();
        assertThat(EarthGeometry.metres(
                        guess.latitude(),
                        guess.longitude(),
                        45,
                        landed.landing().longitude()))
                .isLessThan(1000 * guess.radiusKm());
        assertThat(guess.radiusKm()).isLessThan(6);
    }

    @Test
    void scannerFindsTheSameFlightsInALongHistory() {
        Way way = new Way(5, 200);
        for (int day = 0; day < 8; day++) {
            way.stay(137 * day + 10, 0).to(28_000, 5, 10).fall(200, 10).stay(200, 0);
            way.to(11_000, 9, 170).stay(100 * day, 240).to(200, 8, 150);
        }
        FlightScanner scanner = new FlightScanner(null);
        for (int at = 0; at < way.fixes.size(); at += 1500) {
            scanner.add(way.fixes.subList(at, Math.min(at + 1500, way.fixes.size())));
        }

        assertThat(way.fixes).hasSizeGreaterThan(100_000);
        assertThat(scanner.flights()).hasSize(8).isEqualTo(way.flights());
    }

    @Test
    void otherThingsThatClimbMakeNoFlight() {
        assertThat(new Way(30, 600)
                        .to(4300, 1.2, 14)
                        .stay(30, 0)
                        .to(600, 1.5, 16)
                        .flights())
                .as("a car")
                .isEmpty();
        assertThat(new Way(60, 100)
                        .to(11_000, 9, 170)
                        .stay(60, 240)
                        .to(100, 8, 150)
                        .flights())
                .as("an airliner")
                .isEmpty();
        assertThat(new Way(60, 100).to(3500, 4, 42).flights())
                .as("a light aircraft")
                .isEmpty();
        assertThat(new Way(60, 100).to(7500, 4, 60).stay(60, 90).flights())
                .as("a turboprop")
                .isEmpty();
        assertThat(new Way(30, 900).to(3000, 3, 3).to(900, 0.5, 30).flights())
                .as("a glider")
                .isEmpty();
        assertThat(new Way(600, 23_000).stay(600, 0).flights())
                .as("a house with a typing error")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3000, 9000, 16_000, 31_000, 99_999})
    void oneWildFixMakesNeitherFlightNorBurst(double wildM) {
        for (int interval : new int[] {30, 600}) {
            assertThat(new Way(interval, 200)
                            .stay(60, 10)
                            .step(0)
                            .fix(wildM)
                            .stay(60, 10)
                            .flights())
                    .isEmpty();
            assertThat(new Way(interval, 200).stay(60, 10).step(0).fix(wildM).flights())
                    .isEmpty();
        }
        Way way = new Way(60, 200).to(20_000, 5, 10).step(10).fix(wildM);

        assertThat(way.flight().burst()).isNull();
        assertThat(way.to(25_000, 5, 10).flight().phase()).isEqualTo(Flight.Phase.ASCENT);
        assertThat(way.fall(200, 10).flight().burst().altitudeM()).isEqualTo(25_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 18_000})
    void trackerThatLosesItsFixAtHeightHasNotBurst(double repeatedM) {
        Way way = new Way(60, 200).stay(5, 0).to(18_000, 5, 10);
        IntStream.range(0, 70).forEach(minute -> way.step(0).fix(repeatedM));

        assertThat(way.flight().phase()).isEqualTo(Flight.Phase.ASCENT);
        assertThat(way.silent(0.1, 100).fall(200, 10).flight().phase()).isEqualTo(Flight.Phase.LANDED);
    }

    @Test
    void picoBalloonIsOneFlightThroughItsNightsAndDips() {
        Way way = new Way(600, 100).stay(30, 0).to(12_000, 1.2, 20);
        for (int day = 0; day < 90; day++) {
            way.stay(240, 35)
                    .to(day == 40 ? 9500 : 11_700, 0.4, 35)
                    .to(12_000, 0.4, 35)
                    .stay(60, 35)
                    .silent(day == 60 ? 500 : 16, 35);
        }

        assertThat(way.flight().phase()).isEqualTo(Flight.Phase.FLOAT);
        assertThat(way.flight().burst()).isNull();
        assertThat(way.flight().ascentMs()).isCloseTo(1.2, within(0.2));
    }

    @Test
    void flightThatIsLostInTheAirKeepsItsPredictionWhenTheNextIsFlown() {
        Way way = new Way(60, 200).stay(5, 0).to(28_000, 5, 10).fall(7000, 10).silent(24 * 7, 0);
        way.altitudeM = 200;
        way.stay(5, 0).to(9000, 5, 10);

        assertThat(way.flights()).map(Flight::phase).containsExactly(Flight.Phase.DESCENT, Flight.Phase.ASCENT);
        assertThat(way.flights().get(0).predictedLanding()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 300})
    void secondFlightOfTheDayIsAnother(int interval) {
        Way way = new Way(interval, 200)
                .stay(10, 0)
                .to(28_000, 5, 10)
                .fall(9000, 10)
                .silent(2, 0);
        way.eastM = 0;
        way.altitudeM = 200;
        way.to(26_000, 5, 10).fall(200, 10).stay(10, 0);

        assertThat(way.flights()).map(Flight::phase).containsExactly(Flight.Phase.DESCENT, Flight.Phase.LANDED);
    }

    @Test
    void trackerThatIsFoundHoursLaterHasLanded() {
        Way way = new Way(60, 200).stay(5, 0).to(28_000, 5, 10).fall(300, 10);
        way.fixes.subList(way.fixes.size() - 12, way.fixes.size()).clear();

        assertThat(way.flight().phase()).isEqualTo(Flight.Phase.DESCENT);
        assertThat(way.silent(5, 0).stay(5, 0).flight().phase()).isEqualTo(Flight.Phase.LANDED);
    }

    @Test
    void altitudeThatFreezesInTheFallKeepsTheBurst() {
        Way way = new Way(60, 200).stay(5, 0).to(28_000, 5, 10).fall(15_000, 10);
        IntStream.range(0, 40).forEach(minute -> way.step(10).fix(way.altitudeM));

        assertThat(way.flight().predictedLanding()).isNotNull();
    }

    @Test
    void firstFixInTheAirIsNotTakenForTheGround() {
        Way way = new Way(30, 1700).fix(1700).to(25_000, 5, 10).fall(1700, 10);
        Flight.Prediction guess = way.flight().predictedLanding();
        Flight.Waypoint landing = way.fall(200, 10).stay(5, 0).flight().landing();

        assertThat(guess.groundM()).isLessThanOrEqualTo(500);
        assertThat(guess.time()).isCloseTo(landing.time(), within(90, ChronoUnit.SECONDS));
        assertThat(EarthGeometry.metres(guess.latitude(), guess.longitude(), 45, landing.longitude()))
                .isLessThan(1000 * guess.radiusKm());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1300, 1900})
    void radiusAllowsForUnevenHighGround(double landingM) {
        Way way = new Way(10, 1600).stay(5, 0).to(25_000, 5, 12).fall(3000, 12);
        Flight.Prediction guess = way.flight().predictedLanding();
        Flight.Waypoint landing = way.fall(landingM, 12).stay(5, 0).flight().landing();

        assertThat(guess.groundM()).isCloseTo(1600, within(20.0));
        assertThat(EarthGeometry.metres(guess.latitude(), guess.longitude(), 45, landing.longitude()))
                .isBetween(400.0, 1000 * guess.radiusKm());
    }

    @Test
    void descentThatIsFirstHeardLowIsAFlight() {
        Way way = new Way(60, 4000).fall(2500, 10);

        assertThat(way.flight().predictedLanding()).isNotNull();
        assertThat(way.fall(200, 10).stay(120, 0).flight().phase()).isEqualTo(Flight.Phase.LANDED);
        assertThat(new Way(60, 4000).to(200, 5, 60).flights())
                .as("an aircraft's approach")
                .isEmpty();
    }

    @Test
    void fallShowsALowFlightWhoseAscentDidNot() {
        assertThat(new Way(60, 3400).to(4600, 5, 10).fall(1500, 10).flight().predictedLanding())
                .isNotNull();
        assertThat(new Way(60, 100)
                        .to(5000, 2, 10)
                        .fall(100, 10)
                        .stay(90, 0)
                        .flight()
                        .burst()
                        .altitudeM())
                .isEqualTo(5000);
    }

    @Test
    void flightThatBurstsLowOutlastsTheSearch() {
        Way way = new Way(60, 200).stay(5, 0).to(4400, 5, 10).fall(200, 10).stay(300, 0);

        assertThat(way.flight().burst().altitudeM()).isEqualTo(4400);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30, 60})
    void landingStaysOnceItIsKnown(int interval) {
        for (int groundM = 200; groundM < 560; groundM += 7) {
            Way way = new Way(interval, 200).stay(5, 0).to(8000, 5, 10).fall(groundM, 10);
            Set<Flight.Waypoint> landings = new HashSet<>();
            for (int fix = 0; fix < 15; fix++) {
                Optional.ofNullable(way.flight().landing()).ifPresent(landings::add);
                way.step(0).fix(groundM);
            }
            assertThat(landings).as("on %d m", groundM).hasSize(1);
        }
    }

    @Test
    void fallWithoutAnAscentIsForetoldLessSurely() {
        Flight.Prediction guessed =
                new Way(60, 25_000).fall(12_000, 10).flight().predictedLanding();
        Flight.Prediction measured =
                new Way(60, 0).to(25_000, 5, 10).fall(12_000, 10).flight().predictedLanding();

        assertThat(guessed.radiusKm()).isGreaterThan(3 * measured.radiusKm());
    }
}
