package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class CodecPropertyTest {
    private static final double[] AMBIGUITY_DEGREES = {0.01 / 60, 0.1 / 60, 1.0 / 60, 10.0 / 60, 1};

    @Provide
    Arbitrary<PacketGenerator.Transmission> transmissions() {
        return Arbitraries.randomValue(PacketGenerator::random);
    }

    @Provide
    Arbitrary<Telemetry> reports() {
        return Arbitraries.randomValue(random -> PacketGenerator.telemetry(random, Telemetry.Format.CLASSIC));
    }

    @Property(seed = "1", tries = 20_000)
    void positionDecodesToWhatWasAsked(@ForAll("transmissions") PacketGenerator.Transmission sent) {
        PositionReport asked = sent.report();
        Packet read = PacketDecoder.UNLIMITED.decode(sent.encode());
        Position position = read.position();
        boolean compressed = asked.format() == Position.Format.COMPRESSED;
        double step = compressed
                ? 1 / 190_463.0
                : asked.dao() ? AMBIGUITY_DEGREES[0] / 91 : AMBIGUITY_DEGREES[asked.ambiguity()];
        // Mic-E cannot write 180 degrees, and is a whole step off there.
        double slack = 1e-6 + (Math.abs(asked.longitude()) > 180 - step ? step : step / 2);

        assertThat(read.telemetry()).isEqualTo(sent.telemetry());
        assertThat(requireNonNullElse(read.comment(), "")).isEqualTo(sent.comment());
        assertThat(read.timestamp()).isEqualTo(asked.timestamp());
        assertThat(position)
                .extracting(Position::format, Position::symbol, Position::phg, Position::typeCode)
                .containsExactly(asked.format(), asked.symbol(), asked.phg(), asked.typeCode());
        assertThat(requireNonNullElse(position.ambiguity(), 0)).isEqualTo(asked.ambiguity());
        assertThat(position.latitude()).isCloseTo(asked.latitude(), within(slack));
        assertThat(position.longitude()).isCloseTo(asked.longitude(), within(slack));
        assertThat(requireNonNullElse(position.altitudeM(), -1e9))
                .isCloseTo(requireNonNullElse(asked.altitudeM(), -1e9), within(0.5));
        if (asked.courseDeg() != null) {
            assertThat(Math.IEEEremainder(position.courseDeg() - asked.courseDeg(), 360))
                    .isCloseTo(0, within(compressed ? 2.0 : 0));
            assertThat(position.speedKmh())
                    .isCloseTo(asked.speedKmh(), within(compressed ? 0.04 * (asked.speedKmh() + 1.852) : 0.927));
        }
    }

    @Property(seed = "1")
    void reportDecodesToWhatWasAsked(@ForAll("reports") Telemetry sent) {
        Packet read = PacketDecoder.UNLIMITED.decode(PacketEncoder.classic(Packets.FROM_N0CALL, sent, "solar"));
        assertThat(read).extracting(Packet::telemetry, Packet::comment).containsExactly(sent, "solar");
    }

    @Property(seed = "1", tries = 5000)
    void commentIsReadBackOrRefused(
            @ForAll("transmissions") PacketGenerator.Transmission sent, @ForAll("comments") String comment) {
        byte[] packet;
        try {
            packet = PacketEncoder.position(Packets.FROM_N0CALL, sent.report(), comment, sent.telemetry());
        } catch (InvalidFieldException refused) {
            assertThat(refused).hasMessageStartingWith("comment is ");
            return;
        }
        Packet read = PacketDecoder.UNLIMITED.decode(packet);
        assertThat(requireNonNullElse(read.comment(), "")).isEqualTo(comment);
        assertThat(read.telemetry()).isEqualTo(sent.telemetry());
    }

    @Property(seed = "1", tries = 5000)
    void weatherDecodesToWhatWasAsked(@ForAll Random random) {
        Weather sent = PacketGenerator.weather(random);
        PositionReport place = PacketGenerator.weatherStation(Position.Format.UNCOMPRESSED);
        String comment = random.nextBoolean() ? "" : "hill top";

        for (byte[] packet : List.of(
                PacketEncoder.position(Packets.FROM_N0CALL, place, sent, comment, null),
                PacketEncoder.object(Packets.FROM_N0CALL, "HILL 1", false, place, sent, comment, null),
                PacketEncoder.weather(Packets.FROM_N0CALL, Instant.EPOCH, sent, comment))) {
            Packet read = PacketDecoder.UNLIMITED.decode(packet);
            assertThat(read.weather()).as(RawText.of(packet)).isEqualTo(sent);
            assertThat(requireNonNullElse(read.comment(), "")).isEqualTo(comment);
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Provide
    Arbitrary<String> comments() {
        return Arbitraries.of(
                        "|", "ss11", "!W12!", "/A=000100", "PHG2360", "090/010", " ", "abc}", "|3", "ä", "\n", "/")
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 20_000)
    void noBytesMakeTheDecoderThrow(
            @ForAll("transmissions") PacketGenerator.Transmission sent,
            @ForAll Random random,
            @ForAll @Size(max = 40) byte[] noise) {
        byte[] packet = sent.encode();
        for (byte stray : noise.length > 3 ? Arrays.copyOf(noise, 3) : noise) {
            packet[random.nextInt(packet.length)] = stray;
        }
        CodecFuzzer.fuzzerTestOneInput(Arrays.copyOf(packet, random.nextInt(packet.length + 1)));
        CodecFuzzer.fuzzerTestOneInput(
                (Packets.HEADER + "!=/@`';):>_}T$".charAt(random.nextInt(14)) + new String(noise, ISO_8859_1))
                        .getBytes(ISO_8859_1));
    }
}
