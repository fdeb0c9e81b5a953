package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.RawText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTableTest {
    private static final String APRS_FI = "time,lasttime,lat,lng,speed,course,altitude,comment\n";
    private static final String DIRE_WOLF_START = "0,1740823200,2025-03-01T10:00:00Z,N0CALL,";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            N0CALL,50(26/25),0,!,N0CALL,/O,45.500000,12.250000,10.0,90.0,3048.0,,,,X,,"Seq=3, A1=4027"," up, ""x""\" => :!4530.00N/01215.00EO090/010/A=010000 up, "x"|!$M8|
            N0CALL,50,0,!,N0CALL,/O,45.5,12.25,,,,,,,X,,"Seq=3, Batt=4.1 V", => :!4530.00N/01215.00EO Seq=3, Batt=4.1 V
            DIGI?,50,0,>,N0CALL,/a,,,,,,,,,X,,,up => ,DIGI*:>up
            N0CALL,50,0,T,N0CALL,/a,,,,,,,,,X,,"Seq=12, A1=101, A2=2.5", hi => :T#12,101,2.5 hi
            N0CALL,50,0,;,REP,/r,45.5,-12.25,,,,146.940,,,X,,, net => :;REP      *111111z4530.00N/01215.00Wr 146.940MHz net
            N0CALL,50,0,),ITEM,/r,45.5,12.25,,,,,,,X,,, => :)ITEM!4530.00N/01215.00Er
            """)
    void direWolfRowBecomesItsPacket(String row, String packet) throws IOException {
        assertThat(read(DIRE_WOLF_START + row, null)).singleElement().satisfies(entry -> {
            assertThat(RawText.of(entry.packet())).isEqualTo("N0CALL>APRS" + packet);
            assertThat(entry.receivedAt()).isEqualTo("2025-03-01T10:00:00Z");
            assertThat(entry.warning().code()).isEqualTo("packets-rebuilt");
        });
    }

    @Test
    void exportThatASpreadsheetSavedKeepsItsPrecisionAndNamesWhatIsNotRead() throws IOException {
        LogEntry entry = read(
                        "Time;Lat;Lng;Speed;Altitude;Comment;Notes\n1.3.2025 10:00;45,12345;-12,54321;37;3048,00;-12.5C;x",
                        "N0CALL")
                .get(0);
        Packet packet = PacketDecoder.UNLIMITED.decode(entry.packet());

        assertThat(packet.position().latitude()).isCloseTo(45.12345, within(2e-6));
        assertThat(packet.position().longitude()).isCloseTo(-12.54321, within(2e-6));
        assertThat(packet.position().altitudeM()).isEqualTo(3048);
        assertThat(packet.position().speedKmh()).isEqualTo(37.04);
        assertThat(packet.comment()).isEqualTo("-12.5C");
        assertThat(entry.warning().message()).endsWith("not read: notes");
    }

    @Test
    void rowThatCannotBeRebuiltSaysWhy() throws IOException {
        assertThat(read(APRS_FI + "2025-03-01 10:00:00,,45.5,12.25,,,,", null)
                        .get(0)
                        .error()
                        .message())
                .contains("set station");
        assertThat(read(APRS_FI + "2025-03-01 10:00:00,,north,12.25,,,,", "N0CALL")
                        .get(0)
                        .error()
                        .message())
                .contains("lat is \"north\"");
        assertThat(read(DIRE_WOLF_START + "N0CALL,50,0,:,N0CALL,/a,,,,,,,,,X,,,hello", null)
                        .get(0)
                        .error()
                        .code())
                .isEqualTo("invalid-row");
    }

    private static List<LogEntry> read(String log, String station) throws IOException {
        return PacketSource.of(new ByteArrayInputStream(log.getBytes(UTF_8)), new LogOptions(null, null, null, station))
                .next(10, 1 << 16);
    }
}
