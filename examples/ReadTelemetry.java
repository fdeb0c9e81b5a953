import static java.nio.charset.StandardCharsets.UTF_8;

import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.PacketDecoder;

public class ReadTelemetry {
    public static void main(String[] args) {
        var decoder = new PacketDecoder(CodecLimits.DEFAULT);
        var packet = decoder.decode("N0CALL>APZ001:!4530.00N/01215.00EO 4.1V|ss1122|".getBytes(UTF_8));
        System.out.println(packet.station() + " at " + packet.position().latitude() + " north");
        System.out.println(packet.telemetry().sequence() + " " + packet.telemetry().raw());
        packet.readings().forEach(reading -> System.out.println(reading.key() + " " + reading.value()));
    }
}
