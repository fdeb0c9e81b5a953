package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;

class KissFeedTest {
    @Test
    void framesBecomeTnc2Lines() throws IOException {
        String stream = "noise"
                + frame(0x10, "a\u00DB\u00DC\u00DB\u00DDb", "APZ001*", "N0CALL-11", "N0DIGI*", "WIDE1*", "WIDE2-1")
                + frame(0x01, "a command", "APZ001", "N0CALL")
                + frame(0, "connected", "N0NODE", "N0CALL").replace("\u0003\u00F0", "\u0000\u00F0")
                + frame(0, "posing", "APZ001", "A>B:") + frame(0, ">hi", "APZ001", "N0CALL");
        List<String> packets = new ArrayList<>();
        new KissFeed("", 0, Duration.ZERO)
                .readPackets(
                        new ByteArrayInputStream(stream.getBytes(ISO_8859_1)),
                        OutputStream.nullOutputStream(),
                        packet -> packets.add(RawText.of(packet)),
                        warning -> {});

        assertThat(packets)
                .containsExactly("N0CALL-11>APZ001,N0DIGI,WIDE1*,WIDE2-1:a<0xc0><0xdb>b", "N0CALL>APZ001:>hi");
    }

    @Test
    void outlastsSplitFramesNoiseHangUpsAndSilence() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings("kiss", "--aprs.kiss.silence=2s"))) {
            try (Socket link = server.accept()) {
                LoopbackServer.trickle(link, report(1));
                byte[] noise = new byte[100_000];
                new Random(1).nextBytes(noise);
                link.getOutputStream().write(noise);
                link.getOutputStream()
                        .write(frame(0, "x".repeat(100_000), "APZ001", "N0CALL").getBytes(ISO_8859_1));
                link.getOutputStream().write(report(2));
                link.getOutputStream().write(report(3), 0, report(3).length - 2);
            }
            try (Socket silent = server.accept()) {
                assertThat(silent.getInputStream().read())
                        .as("the client sends nothing, and gives up on a silent link")
                        .isEqualTo(-1);
            }
            try (Socket link = server.accept()) {
                link.getOutputStream().write(report(4));
                await().untilAsserted(() ->
                        assertThat(service.api().sequences("N0CALL")).containsExactly(1, 2, 4));
            }
        }
    }

    @Test
    void noBytesMakeAMalformedHeader() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            byte[] stream =
                    frame(0, ">hi", "APZ001", "N0CALL-11", "WIDE1*", "WIDE2-1").getBytes(ISO_8859_1);
            random.ints(2, 0, stream.length).forEach(at -> stream[at] = (byte) random.nextInt());
            KissFuzzer.fuzzerTestOneInput(stream);
        }
    }

    private static byte[] report(int sequence) {
        return frame(0, "T#" + sequence + ",123", "APZ001", "N0CALL").getBytes(ISO_8859_1);
    }

    /** The information is taken as already escaped. A star sets an address's top bit. */
    private static String frame(int command, String information, String... addresses) {
        StringBuilder frame = new StringBuilder("\u00C0").append((char) command);
        for (int i = 0; i < addresses.length; i++) {
            String[] parts = (addresses[i].replace("*", "") + "-0").split("-", -1);
            "%-6s".formatted(parts[0]).chars().forEach(c -> frame.append((char) (c << 1)));
            frame.append((char) ((addresses[i].endsWith("*") ? 0xE0 : 0x60)
                    | Integer.parseInt(parts[1]) << 1
                    | (i == addresses.length - 1 ? 1 : 0)));
        }
        return frame + "\u0003\u00F0" + information + "\u00C0";
    }
}
