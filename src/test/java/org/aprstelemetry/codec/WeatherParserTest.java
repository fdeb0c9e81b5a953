package org.aprstelemetry.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherParserTest {
    private static final String POSITION = Packets.HEADER + "!4530.00N/01215.00E_";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .../...t050b339970h58.weewx | temperatureC=10.0 humidityPercent=58.0 | .weewx | b339970
            .../...h101b10100 | pressureHpa=1010.0 | | h101
            .../...tnanhNoneb10132 | pressureHpa=1013.2 | |
            .../...t050 h50 b10132 t100 up | temperatureC=10.0 humidityPercent=50.0 pressureHpa=1013.2 | up |
            .../...r999h50 | humidityPercent=50.0 | | r999
            .../...h100 | humidityPercent=100.0 | |
            .../...h00 | humidityPercent=100.0 | |
            .../...h0b09614 | pressureHpa=961.4 | | h0
            .../...h...b10180L070Ambient | pressureHpa=1018.0 luminosityWm2=70.0 | Ambient |
            .../...P94710r000....h50 | rainLastHourMm=0.0 humidityPercent=50.0 | | P94710
            .../...p3.3h50 | humidityPercent=50.0 | | p3.3
            .../...t-555h50 | humidityPercent=50.0 | | t-555
            .../...t0-4h5b 9196dDvs | temperatureC=-20.0 humidityPercent=5.0 pressureHpa=919.6 | dDvs |
            .../...t68 | temperatureC=20.0 | |
            .../...h50t07 | humidityPercent=50.0 | | t07
            .../...g...79t050 | temperatureC=10.0 | |
            .../...l1052ws31 | luminosityWm2=1052.0 | ws31 |
            .../...l052 | luminosityWm2=1052.0 | |
            .../...Z01v5h50v510 | humidityPercent=50.0 | v510 |
            .../...F-100V126X123 | waterLevelM=-3.048 batteryV=12.6 radiationNsvh=12000.0 | |
            .../...h50X1w | humidityPercent=50.0 | X1w |
            .../...g...t...s1.5 | snowLast24HoursMm=38.1 | |
            000/000h50 | windSpeedKmh=0.0 humidityPercent=50.0 | |
            000/010 | windDirectionDeg=0.0 windSpeedKmh=16.1 | |
            90/5t050 | windDirectionDeg=90.0 windSpeedKmh=8.0 temperatureC=10.0 | |
            ---/409t050 | temperatureC=10.0 | | 409
            PHG3120270/010t050 garden | windDirectionDeg=270.0 windSpeedKmh=16.1 temperatureC=10.0 | garden |
            PHG3120/145/435 MHz | | 145/435 MHz |
            L+25.7 | | L+25.7 |
            """)
    void readsEachFieldThatCanBeAndNamesTheOthers(String report, String fields, String comment, String leftOut) {
        Packet packet = Packets.decode(POSITION + report);

        assertThat(Objects.toString(packet.weather(), "Weather[]")
                        .replaceAll("Weather\\[|\\w+=null|[,\\]]", "")
                        .replaceAll(" +", " ")
                        .strip())
                .isEqualTo(Objects.toString(fields, ""));
        assertThat(packet.comment()).isEqualTo(comment);
        assertThat(packet.warnings())
                .filteredOn(warning -> !warning.code().equals("weather-layout"))
                .isEqualTo(
                        leftOut == null
                                ? List.of()
                                : List.of(
                                        DecoderWarnings.badWeatherField(leftOut).notice()));
    }

    @Test
    void zerosOfADeadSensorAreNoFrost() {
        assertThat(Packets.decode(POSITION + ".../...t000h00b00000").weather()).isNull();
        assertThat(Packets.decode(POSITION + ".../...t000h00b10130").weather().temperatureC())
                .isEqualTo(-17.8);
    }
}
