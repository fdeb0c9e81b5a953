package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the decoder says of the mistakes that firmware makes. */
class FaultTest {

    private static List<Fault> faults(String information) {
        return PacketDecoder.UNLIMITED.faults(
                RawText.unescape((Packets.HEADER + expanded(information)).getBytes(UTF_8)));
    }

    private static String expanded(String information) {
        return information
                .replaceFirst("^POS", "!4530.00N/01215.00EO")
                .replaceFirst("^WX", "!4530.00N/01215.00E_090/005g009");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '¬', textBlock = """
            :N0CALL:PARM.Bat => addressee-not-padded error => :N0CALL   :PARM.Bat
            :N0CALL___:UNIT.V => addressee-not-padded error => :N0CALL   :UNIT.V
            :   N0CALL:Hello => addressee-not-padded error => :N0CALL   :Hello
            :N0CALL-11  :Hello => addressee-not-padded error => :N0CALL-11:Hello
            :N0CALL   :PARAM.Bat,Out => definition-misspelt error => :N0CALL   :PARM.Bat,Out
            :N0CALL   :units.V => definition-misspelt error => :N0CALL   :UNIT.V
            :N0CALL   : PARM.Bat => definition-misspelt error => :N0CALL   :PARM.Bat
            :N0CALL   :EQSN:0,.1,0 => definition-misspelt error => :N0CALL   :EQNS.0,.1,0
            :N0OTHER  :BIT.11111111,Hill => definition-misspelt error => :N0OTHER  :BITS.11111111,Hill
            PARM.Bat,Out => definition-not-a-message error => :N0CALL   :PARM.Bat,Out
            N0CALL-1 :EQNS.0,1,0 => definition-not-a-message error => :N0CALL-1 :EQNS.0,1,0
            :N0CALL   :PARM.a,b,c,d,e,f,g,h,i,j,k,l,m,n => definition-too-many-fields warning => -
            :N0CALL   :EQNS.0,,5 => definition-incomplete warning => -
            :N0CALL   :BITS.101,Hill => definition-incomplete warning => -
            :N0CALL   :PARM.123456789,123456789,123456789,123456789,123456789,123456789,123 => message-too-long warning => -
            POSup!w5K!|!"#$| => dao-before-telemetry warning => POSup|!"#$|!w5K!
            POSup|!"#$%& => telemetry-not-closed error => POSup|!"#$%&|
            POS|ss1122!w5K! => telemetry-not-closed error => POS|ss1122|!w5K!
            POSup !"#$%&| => telemetry-not-closed error => -
            POSup|n0I=prgQ => telemetry-not-closed error => POSup|n0I=prgQ|
            POSup|!"#$%&/A=001234 => telemetry-not-closed error => -
            POSup|!&"*Ay text => telemetry-not-closed error => -
            POSop Bob|FN42 => telemetry-not-closed advice => -
            POSQRV|2m/70cm => telemetry-not-closed advice => -
            POSup|100% => telemetry-not-closed advice => -
            POS|#APRS| => telemetry-odd-length advice => -
            POSup|INrd|U| => telemetry-out-of-range error => -
            >ok|W=+PwCRg| => telemetry-outside-position error => -
            >Mode |C4FM| => telemetry-outside-position advice => -
            :n0call   :EQNS.0,2,0 => addressee-misspelt error => :N0CALL   :EQNS.0,2,0
            :N0CALL-0 :EQNS.0,2,0 => addressee-misspelt error => :N0CALL   :EQNS.0,2,0
            :N0CALL   :EQN.0, 0.1, 0 => definition-misspelt error => :N0CALL   :EQNS.0, 0.1, 0
            :N0CALL   :UNIT V => definition-misspelt error => :N0CALL   :UNIT.V
            :N0CALL   :PARMVbat,T => definition-misspelt error => :N0CALL   :PARM.Vbat,T
            :N0CALL   :PARAMETER.A, B => definition-misspelt error => :N0CALL   :PARM.A, B
            POS|!"#$|up!w5K! => text-after-telemetry warning => POSup|!"#$|!w5K!
            POS|!"#$| SNR=4dB => text-after-telemetry advice => -
            POS|!"#$%| => telemetry-odd-length error => -
            POS|12.5V| => telemetry-odd-length advice => -
            >all well|!"#$%&| => telemetry-outside-position error => -
            _03011000c090s005g009t050|!"#$| => telemetry-outside-position error => -
            T001,100,000,000,000,000,00000000 => invalid-telemetry error => T#001,100,000,000,000,000,00000000
            T#001,1.5 => beyond-classic-range advice => -
            !4530.00n/01215.00eO => lower-case-hemisphere warning => POS
            !4560.00N/00960.00EO => sixty-minutes error => !4600.00N/01000.00EO
            POS/A=1234 up => invalid-altitude error => POS/A=001234 up
            POS/A=12.5 => invalid-altitude error => -
            POS400/010 => invalid-course warning => -
            /4530.00N/01215.00EO => invalid-timestamp error => POS
            =011200z4530.00N/01215.00EO => invalid-timestamp error => @011200z4530.00N/01215.00EO
            /011200Z4530.00N/01215.00EO => invalid-timestamp warning => /011200z4530.00N/01215.00EO
            ;OBJ*111111z4530.00N/01215.00EO => name-not-padded error => ;OBJ      *111111z4530.00N/01215.00EO
            )A_x!4530.00N/01215.00EO => invalid-object error => -
            !/5L!!<*e7> => position-trimmed advice => -
            WXt50h5 => weather-layout error => -
            WXt050 h50 => weather-layout error => -
            >21<0xb0>C => text-not-utf8 advice => -
            """)
    void mistakeIsNamedAndMendedWhereThereIsOneWay(String information, String found, String fixed) {
        assertThat(faults(information))
                .filteredOn(fault -> !fault.notice().code().equals("invalid-weather"))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.notice().code() + " " + fault.severity()).isEqualTo(found);
                    assertThat(
                                    fault.fixed() == null
                                            ? "-"
                                            : RawText.of(fault.fixed()).substring(Packets.HEADER.length()))
                            .isEqualTo(expanded(fixed));
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":N0OTHER  :Unit 5 is here, and 6",
                ":N0CALL   :Warm. See you",
                ":N0OTHER  :bits and pieces",
                ":N0CALL   :EQNS.0,1",
                ":N0CALL   :PARM.a,b,,,,,,,,,,,,,,",
                "POSDigi|Igate",
                "POSDigi|LoRa",
                ":N0OTHER  :Park.Meet at 5,ok",
                ":N0CALL   :Warm.today",
                "POSnet|145.50",
                "POS|Club Net|",
                "POS| 12V | 5A |",
                "POS13.8V|",
                ">|wind|rain|temp|",
                ">see |here|",
                "T#005,199,000,255,073,123,01101001",
                "T#MIC199,000,255,073,123,01101001",
                "WXt-05r000h00b10130",
                ">Jyväskylä"
            })
    void soundPacketHasNoFault(String information) {
        assertThat(faults(information)).isEmpty();
    }

    /** The two digits are computed as C and as Python do, in each channel of blocks of every length. */
    @Property(seed = "1", tries = 5000)
    void valueOutOfRangeIsNamedWithItsChannel(@ForAll Random random) {
        int channels = 1 + random.nextInt(5);
        int bad = 1 + random.nextInt(channels);
        int value = random.nextBoolean()
                ? 8281 + random.nextInt(random.nextBoolean() ? 91 : 9000)
                : -1 - random.nextInt(2000);
        boolean isC = random.nextBoolean();
        StringBuilder block = new StringBuilder("|!\"");
        for (int channel = 1; channel <= channels; channel++) {
            block.append(
                    channel != bad
                            ? Base91.write(random.nextInt(8281), 2)
                            : "<0x%02x><0x%02x>"
                                    .formatted(
                                            33 + (isC ? value / 91 : Math.floorDiv(value, 91)) & 0xFF,
                                            33 + (isC ? value % 91 : Math.floorMod(value, 91)) & 0xFF));
        }

        assertThat(faults("POSup" + block + "|"))
                .as("%s", block)
                .map(fault -> fault.notice().message())
                .anyMatch(message -> message.startsWith("Channel " + bad + " came to " + value + ","));
    }

    @Property(seed = "1", tries = 20_000)
    void whatTheEncoderWritesHasNoFault(@ForAll Random random) {
        PacketGenerator.Transmission sent = PacketGenerator.random(random);
        byte[] packet = PacketEncoder.position(
                Packets.FROM_N0CALL, sent.report(), sent.comment(), random.nextBoolean() ? sent.telemetry() : null);

        assertThat(PacketDecoder.UNLIMITED.faults(packet))
                .as(RawText.of(packet))
                .allMatch(fault -> fault.severity() == Fault.Severity.ADVICE);
    }

    @Property(seed = "1", tries = 20_000)
    void mendedPacketLacksItsFault(@ForAll Random random) {
        List<String> parts = List.of(
                "|", "|!\"#$|", "!\"#$", "!w5K!", "/A=12", " ", "up", ":", "N0CALL", "PARAM.", "EQNS.", "0,1", ",", "_",
                "*", "SNR=4dB");
        StringBuilder text = new StringBuilder(
                List.of("POS", ":", ":N0CALL:", ";", ">", "T", "", "WX").get(random.nextInt(8)));
        random.ints(random.nextInt(6), 0, parts.size()).forEach(i -> text.append(parts.get(i)));

        CodecFuzzer.fuzzerTestOneInput((Packets.HEADER + expanded(text.toString())).getBytes(UTF_8));
    }
}
