package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Forms keep what was typed, act once, and say what went wrong. */
class FormPageTest extends BrowserTestBase {
    @Test
    void importAsksForTheTokenOnceAndSumsUp(@TempDir Path folder) throws IOException {
        Sender station = new Sender("N0WEB-1");
        Path log = Files.write(folder.resolve("flight.log"), List.of(station.sample(0, 1, 1), station.line(1, "!bad")));
        open("?view=import");
        browser.one("input[type=file]").sendKeys(log.toString());
        browser.type("dialog input", "wrong" + Keys.ENTER);
        browser.expect("dialog", "refused");
        browser.type("dialog input", Api.TOKEN + Keys.ENTER);
        browser.expect("section", "flight.log", "New positions\n1", "New readings\n1", "invalid-position");

        browser.one("input[type=file]").sendKeys(log.toString());
        browser.expect("section", "Duplicates\n1");
        browser.click("N0WEB-1");
        browser.expect("h1", "N0WEB-1");
    }

    @Test
    void importWithoutTimesIsTakenBackAndGivenItsDay(@TempDir Path folder) throws IOException {
        Sender station = new Sender("N0WEB-20");
        Path log = Files.write(
                folder.resolve("chase.log"),
                List.of("[0 10:00:00] " + station.packet("T#1,1"), "[0 10:01:00] " + station.packet("T#2,1")));
        open("?view=import");
        rememberToken();
        browser.one("input[type=file]").sendKeys(log.toString());
        browser.expect("section", "no-times");

        browser.reload();
        browser.expect("#imports", "chase.log", "2 packets of 1 station");
        browser.click("Take back");
        browser.expect("dialog", "the 2 receptions that chase.log added");
        browser.click("Delete these packets");
        browser.expect("#imports", "Deleted 2 receptions of chase.log");
        assertThat(api.get(station.path("")).status()).isEqualTo(404);
        open("?view=import&date=2025-03-01");
        browser.one("input[type=file]").sendKeys(log.toString());

        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(Api.each(api.samples(station.name()), "/time"))
                        .containsExactly(Sender.time(0), Sender.time(60)));
    }

    @Test
    void alertIsMadeFromAChartTestedEditedAndDeleted() throws IOException {
        Sender station = new Sender("N0WEB-25");
        api.store(station.definition(0, "PARM.Battery"), station.sample(0, 1, 130), station.sample(60, 2, 125));
        open("?station=N0WEB-25");
        try (Inbox inbox = new Inbox()) {
            browser.click("Alert");
            browser.type("[name=value]", "118");
            browser.type("[name=url]", inbox.url("/topic") + Keys.ENTER);
            browser.type("[name=token]", Api.TOKEN + Keys.ENTER);
            browser.click("Alerts");
            browser.expect("#alerts, .chart", "Battery below 118", "Alert at 118");

            browser.click("Alert at 118");
            browser.type("[name=for]", "10m" + Keys.ENTER);
            browser.expect("#alerts", "Battery below 118 for 10m");
            browser.click("Test");
            browser.expect("#alerts", "delivered");
            assertThat(inbox.take().uri()).hasPath("/topic");
        }
        browser.click("Delete");
        browser.click("Delete the alert");
        await().until(() -> browser.all(".rule").isEmpty());
    }

    @Test
    void refusedAlertKeepsItsInputsAndADoubleClickMakesOneRule() throws IOException {
        api.store(new Sender("N0WEB-60").line(0, "T#001,5"));
        browser.usePhone();
        try (Relay link = new Relay(api.port());
                Inbox inbox = new Inbox()) {
            open(link, "?station=N0WEB-60&open=alerts");
            rememberToken();
            browser.click("Alert");
            browser.type("[name=value]", "3");
            browser.type("[name=url]", inbox.url(""));
            browser.type("[name=for]", "soon" + Keys.ENTER);
            browser.expect("dialog [role=alert]", "For at least is \"soon\"");
            browser.expectValue("[name=value]", "3");

            browser.type("[name=for]", "5m");
            link.delay(Duration.ofMillis(300));
            browser.actions().doubleClick(browser.named("Save alert")).perform();
            browser.expect("#alerts", "A1 below 3 for 5m");
            assertThat(Api.each(api.get("/alerts").ok().get("alerts"), "/station"))
                    .containsOnlyOnce("N0WEB-60");
        } finally {
            api.delete("/alerts/n0web-60.1");
        }
    }

    @Test
    void doubleClickOnOlderShowsNoPacketTwice() throws IOException {
        api.store(new Sender("N0WEB-61").steady(100));
        try (Relay link = new Relay(api.port())) {
            open(link, "?station=N0WEB-61&open=packets");
            browser.expect("#packets", "Older");
            link.delay(Duration.ofMillis(500));
            browser.actions().doubleClick(browser.named("Older")).perform();

            await().until(() -> browser.all(".packets tr").size() == 40);
            assertThat(browser.text(".packets a").lines()).doesNotHaveDuplicates();
        }
    }

    @Test
    void reloadAndBackKeepTheSearchTheSectionAndTheDesign() {
        api.store(new Sender("N0WEB-62").sample(0, 1, 1));
        open("");
        browser.type("input[type=search]", "n0web-62");
        browser.click("Filters");
        browser.one(".kinds > .check").click();
        browser.expect("#count", "1 found");
        browser.one(".station-list a").click();
        browser.click("Raw packets");
        browser.click("Encode");
        browser.type("[aria-label='channel 1 name']", "Solar");

        browser.reload();
        browser.expect("section", "PARM.Solar,Outside");
        browser.back();
        browser.expect(".packets", "N0WEB-62>");
        browser.back();
        browser.expectValue("input[type=search]", "n0web-62");
        assertThat(browser.one(".kinds > .check input").isSelected()).isTrue();
    }

    @Test
    void fastTypingIsKeptWholeWithFewChangesOfTheHistory() {
        String packet = "N0CALL>APZ001:>" + "fast ".repeat(60) + "typing";
        open("?view=decode");
        browser.run(
                "const write = history.replaceState; window.writes = 0; history.replaceState = (...all) => { writes++; write.apply(history, all); }");
        browser.type("textarea", packet);
        browser.expect(".facts", "fast typing");

        assertThat((Long) browser.run("return writes")).isLessThan(packet.length() / 2);
        await().until(() -> browser.address().endsWith("typing"));
        browser.reload();
        browser.expectValue("textarea", packet);
    }

    @Test
    void backReturnsToWhereThePageWasScrolled() {
        api.store(new Sender("N0WEB-64").steady(30));
        open("?station=N0WEB-64&open=packets");
        browser.click("Older");
        await().until(() -> browser.all(".packets tr").size() == 30);
        browser.run("scrollTo(0, 900); document.querySelector('.packets a').click()");
        browser.one("article");

        browser.back();
        await().until(() -> browser.run("return scrollY").equals(900L));
    }

    @Test
    void definitionsCanBeEdited() {
        Sender station = new Sender("N0WEB-4");
        api.store(station.definition(0, "PARM.Battery"), station.sample(0, 1, 4027));
        open("?station=N0WEB-4");
        rememberToken();
        browser.click("Definitions");
        browser.type("[aria-label='A1 b']", "0.001" + Keys.ENTER);

        browser.expect(".tiles", "4.027");
        assertThat(api.get(station.path("/definitions")).ok().get("operator").propertyNames())
                .containsExactly("equations");
        browser.click("Use those heard on air");
        browser.click("Delete my definitions");
        browser.expect(".tiles", "4,027");
    }

    @Test
    void definitionsKeepWhatWasTypedAndWhatAnotherTabSaved() throws IOException {
        Sender station = new Sender("N0WEB-63");
        api.store(station.sample(0, 1, 11, 22, 33));
        try (Relay link = new Relay(api.port())) {
            // Without the stream, the page cannot learn of the other tab before it saves.
            link.fail("/stream");
            open(link, "?station=N0WEB-63&open=definitions");
            rememberToken();
            browser.type("[aria-label='A1 name']", "Battery");
            browser.one("[aria-label='Hide a3']").click();
            browser.click("Definitions");
            browser.click("Definitions");
            api.json("PUT", station.path("/definitions"), "{'names': ['', 'Solar'], 'project': 'Hill'}")
                    .ok();

            browser.type("[aria-label='A1 b']", "one" + Keys.ENTER);
            browser.expect("#definitions [role=alert]", "A1 b is \"one\"");
            browser.type("[aria-label='A1 b']", "0,5" + Keys.ENTER);

            browser.expect(".tiles, #comment", "Battery\n5.5", "Solar\n22", "Hill");
            browser.expectNo(".tiles, figcaption", "A3");
        }
    }

    @Test
    void encoderStartsFromAStationsText() {
        api.store(new Sender("N0WEB-22").line(0, Sender.position(45.5, 12.25) + "Batt=12.6V Temp=21.5C hill"));

        open("?station=N0WEB-22");
        browser.click("As Base91");

        browser.expect("section", "PARM.Volts,Temp", "12.6 V", "21.5 degC", "saves 13 bytes");
    }

    @Test
    void decodeLabelsEachPart() {
        open("?view=decode");
        browser.click("Show an example");
        browser.expect(".part[data-name=telemetry], table", "|!$M8;*|", "4.027 V", "-35.7 degC");
        browser.type("textarea", "N0CALL>APZ001:!4530.00N/01215.00EO|!T|");
        browser.expect(".finding", "telemetry-without-channel");
        browser.type("textarea", "N0CALL>APZ001:>13.1V RSSI=-90");
        browser.expect(".part[data-name=readings], .facts", "voltage", "13.1 V", "-90 dBm");
    }

    @Test
    void decodeShowsEveryFieldAndNoResultOfOtherText() throws IOException {
        try (Relay link = new Relay(api.port())) {
            open(link, "?view=decode");
            browser.type("textarea", """
                    N0CALL>APZ001,WIDE2-1:@011200z4530.  N/01215.  E#PHG2360
                    N0CALL>APZ001::N0CALL   :EQNS.0,.001,-7
                    N0CALL>APZ001::N0CALL   :BITS.10110000,Hilltop
                    N0CALL>APZ001::N0CALL-1 :Hello{42""");
            browser.expect(
                    ".facts",
                    "Destination\nAPZ001",
                    "Path\nWIDE2-1",
                    "Timestamp\n011200z",
                    "Digits withheld\n2",
                    "PHG\n2360",
                    "Project\nHilltop",
                    "Message number\n42");
            browser.expect("table", "A1 0 0.001 -7", "1 0 1 1 0 0 0 0");

            link.fail("/decode");
            browser.type("textarea", "N0CALL>APZ001:>Other");
            browser.expect("[role=alert]", "cannot be reached");
            assertThat(browser.all("article")).isEmpty();
            link.fail(null);
            browser.expect(".facts", "Status\nOther");
        }
    }

    @Test
    void encodeGivesMessagesOrTheServicesRefusal() {
        open("?view=encode");
        browser.type("[aria-label='channel 1 max']", "8.28");
        browser.expect("section", "PARM.Battery,Outside", "EQNS.0,.001,0,", "0.001 V", "N0CALL-11>APZ001:!/");
        browser.type("[aria-label='channel 1 max']", "-1");
        browser.expect("[role=alert]", "Channel 1 max is -1");
        assertThat(browser.all("pre")).isEmpty();
    }

    @Test
    void listSaysWhenItIsCutAndOffersTheStationsOfOneSpot() {
        api.store(IntStream.range(0, 120)
                .mapToObj(i -> new Sender("N0SPOT" + i).line(i, Sender.position(-20, -140)))
                .toList());
        api.store(new Sender("N0LABEL-1").line(0, Sender.position(-21, -140)));
        open("#12/-20/-140");
        browser.expect(".sidebar", "120 in view", "20 stations in view are not listed");
        browser.actions().moveToElement(browser.one(".map")).click().perform();
        browser.expect(".leaflet-popup", "Also here", "N0SPOT1", "and 107 more");
        browser.one(".leaflet-popup a[href*=N0SPOT]").click();
        browser.expect("h1", "N0SPOT");

        open("#12/-21/-140");
        browser.expect(".sidebar", "1 in view");
        browser.actions().moveToElement(browser.one(".map"), 50, 0).click().perform();
        browser.one(".leaflet-popup a[href*=N0LABEL]").click();
        browser.expect("h1", "N0LABEL-1");
    }
}
