package org.aprstelemetry.query.station;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Antenna;
import org.aprstelemetry.codec.Device;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.Frequency;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * What a station's latest packets tell of its equipment. Each part comes from the newest packet that has it.
 *
 * @param header that of its last packet
 */
record StationDetails(
        @Nullable Header header,
        @Nullable Device device,
        @Nullable Antenna antenna,
        @Nullable Frequency frequency) {

    private record Sent(Packet packet, @Nullable Device device) {}

    /** Takes the station's last receptions, in arrival order. There are none once they have expired. */
    static StationDetails of(Station station, List<Reception> last, DeviceTable devices) {
        List<Sent> newestFirst = Stream.concat(
                        Stream.iterate(last.size() - 1, i -> i >= 0, i -> i - 1)
                                .map(i -> last.get(i).raw()),
                        station.packets().stream().flatMap(latest -> Stream.ofNullable(latest.packet())))
                .map(ByteBuffer::wrap)
                .distinct()
                .map(ByteBuffer::array)
                .map(raw -> {
                    Packet packet = PacketDecoder.UNLIMITED.decode(raw);
                    return new Sent(packet, devices.identify(raw, packet));
                })
                .filter(sent -> !isAnothersDefinition(sent.packet(), station))
                .toList();
        return new StationDetails(
                first(newestFirst, sent -> sent.packet().header()),
                first(newestFirst, Sent::device),
                first(newestFirst, sent -> Antenna.of(sent.packet())),
                first(newestFirst, sent -> Frequency.of(sent.packet())));
    }

    private static boolean isAnothersDefinition(Packet packet, Station station) {
        Header header = packet.header();
        return packet.type() == PacketType.DEFINITION
                && header != null
                && !StationKey.of(header.source()).equals(station.key());
    }

    private static <T> @Nullable T first(List<Sent> packets, Function<Sent, @Nullable T> part) {
        return packets.stream().map(part).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
