package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aprstelemetry.codec.Packets.decode;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReadingsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            APZ001 | 12.9V 18C on the ridge | voltageV=12.9, temperatureC=18
            APZ001 | 41C 13.1V | temperatureC=41, voltageV=13.1
            APZ001 | 13.5V31C | voltageV=13.5, temperatureC=31
            APZ001 | 3.95V_-12C | voltageV=3.95, temperatureC=-12
            APZ001 | Temperature is 50F | temperatureC=10
            APZ001 | U=13.2V,T=89.6F | voltageV=13.2, temperatureC=32
            APZ001 | Vbatt=7.1 Sat:7 Hum 45% Batt 80% | voltageV=7.1, satellites=7, humidityPercent=45, batteryPercent=80
            APZ001 | Bat=12.3V 8Sat | voltageV=12.3, satellites=8
            APZ001 | temp-4C | temperatureC=-4
            APZ001 | shed 17,5°C 61%RH QNH 1009 | temperatureC=17.5, humidityPercent=61, pressureHpa=1009
            APZ001 | 3710mV 250mA | voltageV=3.71, currentA=0.25
            APZ001 | now 25.4C max:31.8C min:17.6C | temperatureC=25.4
            APZ001 | 182.86C 20.5C | temperatureC2=20.5
            APZ001 | 00.0V 21C | temperatureC=21
            APZ001 | IC-2730H 13.8V | voltageV=13.8
            APZ001 | up 5h 4.10V 923MB | voltageV=4.1
            APZ001 | p=10.2hPa h=12.5% Cur.: -120mA | pressureHpa=10.2, humidityPercent=12.5, currentA=-0.12
            APZ001 | Min Temp: 5.3C Temp: 11.0C Vmax=14.4V | temperatureC=11
            APZ001 | 21℃ 101.3kPa | temperatureC=21, pressureHpa=1013
            APMI06 | U=13.8V,T=21.5C/70.7F | voltageV=13.8, temperatureC=21.5
            APLIGA | 4.61V 07S 100% solar, 2.5h, every 60s | voltageV=4.61, satellites=7
            APOT30 | 22C | temperatureC=22
            APOT30 | 12.7V 21CAnna HDOP00.9 SATS09 | voltageV=12.7, temperatureC=21, hdop=0.9, satellites=9
            APLIGA | 031TxC  -4.80C  895.hPa  4.61V 07S  -9.5C  89120.5Pa 71.3% | frame=31, temperatureC=-4.8, pressureHpa=895, voltageV=4.61, satellites=7, temperatureC2=-9.5, pressureHpa2=891.205, humidityPercent=71.3
            APLIGP | 032TxC 0.00C 2.36hPa 4.35V 12S 0.00C 0.0Pa 0.00% | frame=32, voltageV=4.35, satellites=12
            APLIGA | 033TxC 40.00C 1536.57h 5.76V | frame=33, temperatureC=40, voltageV=5.76
            APZ41N | P3S9T-8V2910C-05 up | frame=3, satellites=9, temperatureC=-8, voltageV=2.91, climbMs=-5
            APZNFW | /P3S9X7V2910 | frame=3, satellites=9, voltageV=2.91
            APZQAP | P41/S6/T-5/V142 | frame=41, satellites=6, temperatureC=-5, voltageV=1.42
            APRM20 | C9S6R1P8800E-55V2500 | frame=9, satellites=6, pressureHpa=880, temperatureC2=-5.5, voltageV=2.5
            APRNFW | F8S7V3000C512I9T-3H40P0J0R4 | frame=8, satellites=7, voltageV=3, climbMs=5.12, temperatureC=9, temperatureC2=-3, humidityPercent=40
            CQ | ,StrTrk,5,9,1.48V,-31C,20500Pa, | frame=5, satellites=9, voltageV=1.48, temperatureC=-31, pressureHpa=205
            APZ001 | Temp.:18.4°C Tmin:12.1°C/Tmoy:15.7°C/dT:7.8°C ΔT=2.5C avg_temp=9.5C T(max)=20.5C 9.1C (min) | temperatureC=18.4
            APZ001 | 13.8V Room 12F 4.1V | voltageV=13.8, voltageV2=4.1
            APZ001 | Room 21.5C Room: 80°F | temperatureC=21.5, temperatureC2=26.7
            APZ001 | 4.1V - 12.6V | voltageV=4.1, voltageV2=12.6
            APZ001 | 144.800 - 13.8V DIGI-10 - 13.6V 7 -5.0C | voltageV=13.8, voltageV2=13.6, temperatureC=-5
            APZ001 | Clb=-14.2m/s t=-48.5C wind 3.5m/s | climbMs=-14.2, temperatureC=-48.5
            APZ001 | climb rate: 5 m/s | climbMs=5
            OGFLR | id06AAAAAA -454fpm +0.0rot 9.0dB gps2x3 | climbMs=-2.31
            OGNTRK | h00 v00 8sat/1/22dB 300m +18.5degC 0% +3.45V | satellites=8, temperatureC=18.5, voltageV=3.45
            APZ001 | 21.0C ±0.5C +/-0.5C +0.5C/h 1.2hPa/3h Tmax(24h)=25.0C max today 25.0C <11.5V Descent 1200fpm | temperatureC=21
            APZ001 | 21.5C/h=45% Temp(in)=20C | temperatureC=21.5, humidityPercent=45, temperatureC2=20
            OGNTRK | 1002.6hPa +20.2degC 45.3% 3.34V | pressureHpa=1002.6, temperatureC=20.2, humidityPercent=45.3, voltageV=3.34
            APZ001 | 3.95V (78%) | voltageV=3.95, batteryPercent=78
            APZ001 | Batt 4.1V/85% Air:1.5% | voltageV=4.1, batteryPercent=85
            APZ001 | Battery level 71% 13.8V 100% solar | batteryPercent=71, voltageV=13.8
            APZ001 | V=13.45 Sat=7 v=1.2 | voltageV=13.45, satellites=7
            APZ41N | B0 -15C 42% 505mb - test | temperatureC=-15, humidityPercent=42, pressureHpa=505
            APRS | /N0CALL,55,0,-27'C,up | temperatureC=-27
            APRS | /Ti=12/Te=-38/V=8250 school 21.5C | temperatureC=12, temperatureC2=-38, voltageV=8.25, temperatureC3=21.5
            APRS | /Ti=12/Te=-38/V=8.25 | temperatureC=12, temperatureC2=-38, voltageV=8.25
            APRSMC | 13.8V/B=080/P=975.5/O=12.5/Q=1012.5/V=3 | voltageV=13.8, batteryPercent=80, pressureHpa=975.5, temperatureC2=12.5, pressureHpa2=1012.5
            APZEOS | -485T275P club | temperatureC=-48.5, pressureHpa=27.5
            APZEOS | T8326P club | pressureHpa=832.6
            APOT30 | 11.7V CNT00011 41C in Shack 12F | voltageV=11.7, temperatureC=41
            APELK0 | 8 3.90 -14 11200 6 | satellites=8, voltageV=3.9, temperatureC=-14, frame=6
            """)
    void readsWhatIsCertain(String destination, String comment, String expected) {
        Packet packet = decode("N0CALL>" + destination + ":!4530.00N/01215.00EO" + comment);

        assertThat(Reading.byKey(packet.readings())).hasToString("{" + expected + "}");
        assertThat(packet.comment()).isEqualTo(comment);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runs on 12V",
                "3.7V LiPo",
                "V2.03C",
                "ver 1.2C",
                "KPC3-8V2",
                "N0CALL-5F",
                "JN45C",
                "146940-107C REF",
                "pl 136.5 V-Alert",
                "Coffee Sat 9am",
                "Sat. 9:00",
                "Room 22C",
                "www.example.org/13.8V",
                "example.org/a/21.5C",
                "Mem:55.14/471.03MB",
                "95%",
                "Temp: 86",
                "00000000F",
                "10-15.5V",
                "12.5 - 13.8V",
                "12.5V-13.8V",
                "12.5 to 13.8V",
                "12.5..13.8V",
                "12.5 – 13.8V",
                "5.5C to 9.5C",
                "/V=8250",
                "/B=080",
                "136T8391P",
                "P12S8T-21V2850",
                "1013.2Pa",
                "-267.0C",
                "230.0V",
                "1.2.3V",
                "d@!3956.98N/07544.18W- 13.7V",
                "Net Sat:00 UTC",
                "Sat14 June",
                "1,013.2 hPa",
                "Temp: −5.2°C",
                "Temp:- 5.2C",
                "aprx 2.9c",
                "CTCSS 94.8F",
                "144.800 PA",
                "Dew point 12.3C",
                "Battery 7.2 Ah",
                "20~25°C"
            })
    void readsNothingElse(String comment) {
        assertThat(decode(Packets.POSITION + comment).readings()).isEmpty();
    }

    @Test
    void telemetryBlockHoldsNoReading() {
        assertThat(decode(Packets.POSITION + "|!!1.5V|").readings()).isEmpty();
    }

    @Test
    void trackerThatSeesNoSatelliteHasNoFix() {
        Packet packet = decode(Packets.POSITION + "4.1V Sats=0");

        assertThat(packet.position()).isNotNull();
        assertThat(packet.fix()).isNull();
        assertThat(Packets.warnings(packet)).containsExactly("no-fix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SNR=-18dB RSSI=-82db | -82 | -18
            rssi: -109.00dBm, snr: 1.00dB, err: 51Hz | -109 | 1
            DP_RSSI: -118 dBm DP_SNR: -17.25 dB | -118 | -17.25
            DS -15.75 RS -106 | -106 | -15.75
            RSSI=-90 | -90 |
            """)
    void signalReportIsTheGateways(String report, Double rssi, Double snr) {
        Packet packet = decode(Packets.POSITION + "4.1V " + report);

        assertThat(packet.signal()).isEqualTo(new Signal(rssi, snr));
        assertThat(packet.readings()).map(Reading::key).containsExactly("voltageV");
    }

    @Test
    void explanationShowsEachReading() {
        String text = Packets.HEADER + ">up Bat=4.1V 9C SNR=3dB";

        assertThat(PacketDecoder.UNLIMITED.explain(text.getBytes(UTF_8)).spans())
                .map(span -> span.name() + ":" + text.substring(span.start(), span.end()))
                .containsSubsequence(
                        "status:up ", "readings.voltageV:Bat=4.1V", "readings.temperatureC:9C", "signal:SNR=3dB");
    }
}
