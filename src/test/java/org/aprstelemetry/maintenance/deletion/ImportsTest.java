package org.aprstelemetry.maintenance.deletion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.Snapshot;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportsTest {
    private final Api api = TestService.shared();

    @Test
    void importIsListedAndTakesBackOnlyWhatItAdded() {
        Sender station = new Sender("N0IMP-1");
        api.store(
                station.definition(0, "EQNS.0,2,0"),
                station.sample(0, 1, 1),
                station.line(10, ">Right"),
                station.sample(600, 11, 1));
        List<String> before = Snapshot.of(api, station.name());
        List<String> wrong = new ArrayList<>(List.of(
                station.sample(0, 1, 1),
                station.definition(0, "EQNS.0,3,0"),
                station.sample(5, 1, 1),
                station.line(300, "!garbled"),
                station.line(900, Sender.position(1, 1) + Sender.block(16, 9)),
                station.line(950, ">Wrong")));
        IntStream.range(0, 150).forEach(i -> wrong.add(new Sender("N0IMQ" + i).sample(i, 1, 1)));

        int id = api.post("/packets?import=Day%202", String.join("\n", wrong))
                .ok()
                .get("import")
                .asInt();

        assertThat(listed(id).toString())
                .matches(
                        "\\{'id':\\d+,'name':'Day 2','time':'[^']+','state':'done','packets':155,'added':155,'stations':151,'from':'%s','to':'%s'}"
                                .formatted(Sender.time(0), Sender.time(950))
                                .replace('\'', '"'));
        assertThat(api.delete("/imports/" + id).ok()).hasToString("{\"removed\":155}");
        assertThat(Snapshot.of(api, station.name())).isEqualTo(before);
        assertThat(api.get("/stations?q=N0IMQ").ok().get("stations")).isEmpty();
        assertThat(api.delete("/imports/" + id).problem(404)).contains("no import");
    }

    @Test
    void longHistoryIsTakenBackInParts() {
        Sender station = new Sender("N0IMP-2");
        List<String> log = station.steady(12_000);
        api.store(log.subList(7000, 7010));
        List<String> before = Snapshot.of(api, station.name());
        int id = api.post("/packets?import=long", String.join("\n", log))
                .ok()
                .get("import")
                .asInt();
        api.delete(station.path("/packets?from=" + Sender.time(0) + "&to=" + Sender.time(60)));

        JsonNode answer = api.delete("/imports/" + id).ok();

        assertThat(answer.get("removed").asInt()).isEqualTo(11_988);
        assertThat(answer.at("/warnings/0/message").asString()).startsWith("2 of its 11990 ");
        assertThat(Snapshot.of(api, station.name())).isEqualTo(before);
    }

    @Test
    void logThatIsCutShortSaysWhatWasStored() throws IOException {
        Sender station = new Sender("N0IMP-3");
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(whole)) {
            gzip.write(String.join("\n", station.steady(5000)).getBytes(UTF_8));
        }

        Api.Answer answer = api.post("/packets?import=cut", Arrays.copyOf(whole.toByteArray(), whole.size() / 2));

        int stored = api.samples(station.name()).size();
        int id = answer.json().get("import").asInt();
        assertThat(stored).isBetween(1000, 2600);
        assertThat(answer.problem(400)).endsWith(stored + " packets were stored as import " + id);
        assertThat(listed(id).get("state").asString()).isEqualTo("cut-short");
        assertThat(api.delete("/imports/" + id).ok().get("removed").asInt()).isEqualTo(stored);
    }

    @Test
    void runningImportCannotBeTakenBackOnAnyInstance() throws IOException {
        try (TestService other = TestService.beside();
                Socket upload = api.open("POST", "/packets?import=slow", 1_000_000)) {
            upload.getOutputStream().write("N0IMP-4>APZ001:>Up\n".getBytes(UTF_8));
            await().until(() -> api.get("/imports?limit=1")
                    .ok()
                    .at("/imports/0/name")
                    .asString("")
                    .equals("slow"));
            int id = api.get("/imports?limit=1").ok().at("/imports/0/id").asInt();

            assertThat(api.delete("/imports/" + id).problem(409)).contains("still running");
            assertThat(other.api().delete("/imports/" + id).problem(409)).contains("still running");
        }
    }

    @Test
    void uploadIsAnImportButAPictureOrAPlainRequestIsNone() {
        String form =
                "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"day1.log\"\r\n\r\nN0IMP-5>APZ001:>Up\r\n--x--\r\n";
        int id = api.with("Content-Type", "multipart/form-data; boundary=x")
                .post("/packets", form)
                .ok()
                .get("import")
                .asInt();

        assertThat(api.store("N0IMP-5>APZ001:>Down").has("import")).isFalse();
        assertThat(api.post("/packets?import=picture", "GIF89a\nA>B:>C").ok().has("import"))
                .isFalse();
        JsonNode newest = api.get("/imports?limit=1").ok().at("/imports/0");
        assertThat(newest.get("id").asInt()).isEqualTo(id);
        assertThat(newest.get("name").asString()).isEqualTo("day1.log");
        assertThat(api.post("/packets?import=a%0Ab", "A>B:>C").problem(400)).startsWith("import is ");
        assertThat(api.anonymous().get("/imports").status()).isEqualTo(401);
    }

    @Test
    void localTimesThatWereTakenForUtcAreNamed() {
        String log = "2025-03-01 04:00:03 N0IMP-6>APZ001:/100000h4530.00N/01215.00EO";

        assertThat(api.store(log).at("/warnings/0/message").asString()).contains("lie -06:00 from");
        assertThat(api.post("/packets?timezone=America/Chicago", log).ok().get("warnings"))
                .isEmpty();
        assertThat(api.store(log.replace("04:00:03", "04:00:03Z")).get("warnings"))
                .isEmpty();
    }

    /** Pages through the list one import at a time. */
    private JsonNode listed(int id) {
        JsonNode page = api.get("/imports?limit=1").ok();
        while (page.at("/imports/0/id").asInt() != id) {
            page = api.get("/imports?limit=1&cursor=" + page.get("next").asString())
                    .ok();
        }
        return page.at("/imports/0");
    }
}
