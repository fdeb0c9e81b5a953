package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalReportTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            up SNR=-18dB RSSI=-82db                         => up
            up rssi: -109.00dBm, snr: 1.00dB, err: 51Hz     => up
            up DP_RSSI: -118 dBm DP_SNR: -17.25 dB          => up
            up DS -15.75 RS -106                            => up
            up|ss11|SNR=4dB                                 => up|ss11|
            up 3.9V (RSSI=-90 SNR=+4)                       => up 3.9V
            your RS 59                                      => your RS 59
            members 12 birds 3                              => members 12 birds 3
            SNR=4dB is the least                            => SNR=4dB is the least
            gain 6dB                                        => gain 6dB
            """)
    void onlyAGatewaysReportIsTakenOff(String text, String own) {
        byte[] bytes = text.getBytes(UTF_8);

        assertThat(text.substring(0, SignalReport.start(bytes, 0, bytes.length)))
                .isEqualTo(own);
    }
}
