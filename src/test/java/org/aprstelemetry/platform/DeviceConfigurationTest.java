package org.aprstelemetry.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aprstelemetry.codec.Device;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.PacketDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceConfigurationTest {

    @TempDir
    Path folder;

    @Test
    void fileAddsToTheCommonDevices() throws IOException {
        DeviceTable table = DeviceConfiguration.read(file("\uFEFF" + """
                mice:
                 - {suffix: "_9", vendor: Acme, model: Handheld}
                micelegacy:
                 - {prefix: "]", model: Mobile}
                tocalls:
                 - {tocall: "APZ0nn", vendor: Acme, model: 700}
                 - {tocall: APnnnD, vendor: Acme}
                """.replace("\n", "\r\n")));

        assertThat(device(table, "N0CALL>APZ001:>")).isEqualTo(new Device("Acme", "700"));
        assertThat(device(table, "N0CALL>S6QTUX:`pZ3l-B>/`_9")).isEqualTo(new Device("Acme", "Handheld"));
        assertThat(device(table, "N0CALL>S6QTUX:`pZ3l-B>/]")).isEqualTo(new Device(null, "Mobile"));
        assertThat(device(table, "N0CALL>AP412D:>")).isEqualTo(new Device(null, "Acme"));
        assertThat(device(table, "N0CALL>APDW17:>").model()).isEqualTo("Dire Wolf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html>                              | no list named tocalls
            tocalls: [                          | line 1
            tocalls: [{model: X}]               | a device with a tocall
            """)
    void wrongFileStopsTheStart(String text, String reason) throws IOException {
        Path file = file(text);

        assertThatThrownBy(() -> DeviceConfiguration.read(file)).hasMessageContainingAll("aprs.devices", reason);
    }

    @Test
    void missingFileStopsTheStart() {
        assertThatThrownBy(() -> DeviceConfiguration.read(folder.resolve("none")))
                .hasMessageContaining("no such file");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("tocalls.yaml"), text);
    }

    private static Device device(DeviceTable table, String packet) {
        byte[] raw = packet.getBytes(UTF_8);
        return table.identify(raw, PacketDecoder.UNLIMITED.decode(raw));
    }
}
