package org.aprstelemetry.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StoreApiTest {
    private final Api api = TestService.shared();

    @Test
    void errorsOfSeveralFilesAreListedFileByFile() {
        Sender station = new Sender("N0FILES");
        String part = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.log\"\r\n\r\n%s\n%s\r\n";
        String form = part.formatted(station.line(0, ">on"), station.line(1, "!bad"))
                + part.formatted(station.line(2, "!bad"), station.line(3, "!bad"))
                + "--cut--\r\n";

        JsonNode result = api.with("Content-Type", "multipart/form-data; boundary=cut")
                .post("/packets", form)
                .ok();

        assertThat(Api.each(result.get("errors"), "/line")).containsExactly("2", "1", "2");
    }

    @Test
    void longLogListsItsFirstErrorsAndStationsInTheOrderOfItsLines() {
        JsonNode result = api.store(IntStream.range(0, 1200)
                .mapToObj(i -> new Sender("N0L" + (2000 - i)).line(i, i % 4 == 3 ? "!bad" : ">on"))
                .toList());

        assertThat(result.get("rejected").asInt()).isEqualTo(300);
        assertThat(Api.each(result.get("errors"), "/line"))
                .isEqualTo(
                        IntStream.rangeClosed(1, 100).mapToObj(i -> "" + 4 * i).toList());
        assertThat(Api.each(result.get("stations"), ""))
                .hasSize(100)
                .startsWith("N0L2000", "N0L1999", "N0L1998", "N0L1996");
    }

    @Test
    void countsWhatItStoredAndGoesOnPastBadLines() {
        Sender station = new Sender("N0STO-1");
        JsonNode result = api.store(
                station.sample(0, 1, 10),
                station.sample(5, 1, 10),
                station.line(6, "!garbled"),
                "hello",
                "|ss11|",
                "2999-01-01T00:00:00Z " + station.packet(">early"),
                station.sample(60, 2, 20));

        assertThat(List.of("packets", "samples", "duplicates", "rejected"))
                .map(count -> result.get(count).asInt())
                .containsExactly(3, 2, 1, 4);
        assertThat(Api.each(result.get("errors"), "/line")).containsExactly("3", "4", "5", "6");
        assertThat(Api.each(result.get("errors"), "/code"))
                .containsExactly("invalid-position", "no-packet", "no-station", "time-in-future");
        assertThat(Api.each(result.get("stations"), "")).containsExactly("N0STO-1");
    }

    @Test
    void listsOnlyTheFirstHundredErrors() {
        JsonNode result = api.store(Collections.nCopies(150, "N0STO-2>APZ001:!bad"));
        assertThat(result.get("rejected").asInt()).isEqualTo(150);
        assertThat(result.get("errors")).hasSize(100);
    }

    @Test
    void keepsEveryReceptionByteForByte() {
        Sender station = new Sender("N0STO-3");
        List<String> packets = List.of(
                station.packet(">a<0x00><0xff>ä"),
                station.packet("!garbled"),
                station.packet(">twice"),
                station.packet(">twice"));
        api.store(IntStream.range(0, 4)
                .mapToObj(i -> Sender.time(i / 3) + " " + packets.get(i))
                .toList());

        JsonNode first = api.get(station.path("/packets?limit=2")).ok();
        JsonNode rest = api.get(
                        station.path("/packets?cursor=" + first.get("next").asString()))
                .ok();
        assertThat(Api.each(first.get("packets"), "/raw")).isEqualTo(packets.subList(0, 2));
        assertThat(Api.each(rest.get("packets"), "/raw")).isEqualTo(packets.subList(2, 4));
        assertThat(first.at("/packets/1/error/code").asString()).isEqualTo("invalid-position");
        assertThat(Api.each(
                        api.get(station.path("/packets?order=desc&to=" + Sender.time(0)))
                                .ok()
                                .get("packets"),
                        "/raw"))
                .containsExactly(packets.get(2), packets.get(1), packets.get(0));
    }

    @Test
    void pageOfLongPacketsEndsEarlyAndGoesOn() {
        Sender station = new Sender("N0STO-10");
        api.store(IntStream.range(0, 600)
                .mapToObj(i -> station.line(i, ">" + "x".repeat(4000)))
                .toList());
        JsonNode first = api.get(station.path("/packets")).ok();
        JsonNode rest = api.get(
                        station.path("/packets?cursor=" + first.get("next").asString()))
                .ok();

        assertThat(Stream.of(first, rest).flatMap(page -> Api.each(page.get("packets"), "/receivedAt").stream()))
                .isEqualTo(IntStream.range(0, 600).mapToObj(Sender::time).toList());
    }

    @Test
    void keepsPacketsThatNameNoStation() {
        api.store("1999-01-01T00:00:00Z N0 STO>APZ001:>mangled");
        api.delete("/stations/%01").problem(404);
        assertThat(Api.each(api.get("/unattributed-packets?to=2000-01-01").ok().get("packets"), "/raw"))
                .containsExactly("N0 STO>APZ001:>mangled");
    }

    @Test
    void takesGzipAndLogsOfManyYears() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            for (int year : List.of(2024, 1970, 1996, 2011)) {
                out.write((year + "-01-01T00:00:00Z N0STO-4>APZ001:T#" + year + ",1\n").getBytes(UTF_8));
            }
        }
        api.with("Content-Encoding", "gzip")
                .post("/packets", gzip.toByteArray())
                .ok();
        assertThat(api.sequences("N0STO-4")).containsExactly(1970, 1996, 2011, 2024);
    }

    @Test
    void timezoneSettlesAnAmbiguousLog() {
        String log = "2025-03-01 04:00:00 CST: N0STO-5>APZ001:T#1,1";
        assertThat(api.store(log).at("/errors/0/code").asString()).isEqualTo("ambiguous-timezone");
        api.post("/packets?timezone=America/Chicago", log).ok();
        assertThat(Api.each(api.samples("N0STO-5"), "/time")).containsExactly("2025-03-01T10:00:00Z");
    }

    @Test
    void writingNeedsTheToken() {
        Sender station = new Sender("N0STO-6");
        api.store(station.sample(0, 1, 1));
        for (Api stranger : List.of(api.anonymous(), api.with("Authorization", "Bearer wrong"))) {
            assertThat(List.of(
                            stranger.post("/packets", station.sample(60, 2, 2)),
                            stranger.delete(station.path("")),
                            stranger.delete(station.path("/definitions")),
                            stranger.json("PUT", station.path("/definitions"), "{'units': ['V']}"),
                            stranger.get("//actuator/prometheus")))
                    .allSatisfy(answer -> assertThat(answer.problem(401)).contains("api-token"));
            assertThat(stranger.sequences(station.name())).containsExactly(1);
            assertThat(stranger.get("//actuator/health").status()).isEqualTo(200);
        }
    }

    @Test
    void deletingAStationForgetsAllItsData() {
        Sender station = new Sender("N0STO-7");
        api.store(
                station.definition(0, "EQNS.0,2,0"), station.sample(0, 1, 10), station.line(9, Sender.position(1, 1)));
        api.json("PUT", station.path("/definitions"), "{'equations': [[0, 3, 0]]}")
                .ok();

        assertThat(api.delete("/stations/n0sto-7").status()).isEqualTo(204);
        assertThat(List.of("", "/telemetry", "/packets", "/track", "/definitions"))
                .allSatisfy(route -> api.get(station.path(route)).problem(404));
        api.delete(station.path("")).problem(404);
        api.store(station.sample(0, 1, 10));
        assertThat(Api.each(api.samples(station.name()), "/values")).containsExactly("[10]");
        assertThat(api.get(station.path("/track"))
                        .ok()
                        .at("/properties/totalPoints")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void metricsCountWhatWentThrough() {
        Sender station = new Sender("N0STO-8");
        List<String> names = List.of("aprs.packets", "aprs.samples", "aprs.duplicates", "aprs.late.samples");
        List<Double> before = names.stream().map(api::metric).toList();
        api.store(
                station.sample(0, 21, 1),
                station.sample(120, 23, 3),
                station.sample(125, 22, 2),
                station.sample(130, 22, 2),
                station.line(131, "T#x"));

        assertThat(IntStream.range(0, 4).mapToObj(i -> api.metric(names.get(i)) - before.get(i)))
                .containsExactly(5.0, 3.0, 1.0, 1.0);
        assertThat(api.get("//actuator/prometheus").body())
                .contains("aprs_errors_total{code=\"invalid-telemetry\"}", "aprs_feed_queue_depth");
    }

    @Test
    void uploadThatIsCutOffIsCompletedBySendingItAgain() throws IOException {
        Sender station = new Sender("N0STO-9");
        byte[] log = String.join("\n", station.steady(3000)).getBytes(UTF_8);
        try (Socket socket = api.open("POST", "/packets", log.length)) {
            socket.getOutputStream().write(log, 0, log.length / 2 + 7);
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400");
        }
        api.post("/packets", log).ok();

        assertThat(Api.each(api.samples(station.name()), "/heard"))
                .hasSize(3000)
                .containsOnly("1");
        assertThat(api.get(station.path("/packets?limit=10000")).ok().get("packets"))
                .hasSize(3000);
    }
}
