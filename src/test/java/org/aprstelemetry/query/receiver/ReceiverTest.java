package org.aprstelemetry.query.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.model.GatewayPath;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReceiverTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WIDE2-1,qAR,gate-1 | GATE-1 direct
            DIGI*,WIDE2-1,qAO,GATE-0 | GATE repeated
            DIGI,WIDE2,qAR,GATE | GATE repeated
            qAS,GATE | GATE direct
            WIDE1-1,GATE,I | GATE direct
            WIDE1-1 | (local) direct
            '' | (local) direct
            DIGI* | (local) repeated
            TCPIP*,qAC,SERVER |
            TCPIP*,qAS,GATE |
            qAR,N0CALL |
            TCPIP,GATE* |
            qAR |
            """)
    void pathTellsWhoHeardItAndHow(String path, String expected) {
        assertThat(GatewayPath.of(new Header("N0CALL", "APZ001", path), null)
                        .map(hearing -> hearing.receiver() + (hearing.direct() ? " direct" : " repeated"))
                        .orElse(null))
                .isEqualTo(expected);
    }

    @Test
    void distanceAndSignalAreThoseOfDirectPackets() {
        Api api = TestService.shared();
        api.store(
                new Sender("N0RCV-9").line(0, Sender.position(45, 10)),
                Sender.time(0) + " N0RCV-1>APZ001,qAR,N0RCV-9:" + Sender.position(46, 10) + " SNR=2dB RSSI=-110dBm",
                Sender.time(60) + " N0RCV-1>APZ001,qAR,N0RCV-9:" + Sender.position(45.5, 10) + " SNR=-1dB RSSI=-95dBm",
                Sender.time(61) + " N0RCV-1>APZ001,qAR,N0RCV-8:" + Sender.position(45.5, 10),
                Sender.time(120) + " N0RCV-1>APZ001,DIGI*,qAR,N0RCV-9:" + Sender.position(49, 10)
                        + " SNR=9dB RSSI=-60dBm");

        JsonNode receivers = api.get("/stations/N0RCV-1/receivers").ok().get("receivers");

        assertThat(Api.each(receivers, "/station")).containsExactly("N0RCV-9", "N0RCV-8");
        assertThat(Stream.of("packets", "direct", "first", "last", "maxDistanceKm")
                        .map(field -> receivers.get(0).get(field).asString()))
                .containsExactly("3", "2", Sender.time(0), Sender.time(120), "111.2");
        assertThat(receivers.at("/0/signal")).hasToString("{\"rssiDbm\":-95.0,\"snrDb\":2.0}");
        assertThat(api.get("/stations/N0RCV-1/receivers?from=" + Sender.time(100))
                        .ok()
                        .get("receivers"))
                .hasSize(1);
    }
}
