package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page calls live is current, also on a bad link. */
class LivePageTest extends BrowserTestBase {
    @Test
    void newPacketsAppearLive() {
        Sender station = new Sender("N0WEB-3");
        open("?station=N0WEB-3");
        browser.expect("main", "No station of this name", "Live");
        api.store(station.sample(0, 1, 111));
        browser.expect(".tiles", "111");
        api.store(station.sample(60, 2, 222));
        browser.expect(".tiles, #moment", "222", "2 samples");

        open("#10/-40/-100");
        browser.expect(".sidebar", "0 in view", "Live");
        api.store(station.line(120, Sender.position(-40, -100)));
        browser.expect(".sidebar", "1 in view", "N0WEB-3");
        assertThat(browser.one("a[href$=N0WEB-3] .symbol").getAccessibleName()).isEqualTo("Balloon");
        browser.one(".pin").click();
        browser.one(".station-popup a").click();
        browser.expect("h1", "N0WEB-3");
    }

    @Test
    void listAndSearchFollowEveryChangeOfAStation() {
        try (TestService few = TestService.alone("--aprs.heartbeat=200ms")) {
            Api own = few.api();
            Sender placed = new Sender("N0LIST-1");
            own.store(placed.line(ago(300), Sender.position(45, 12)));
            browser.open(own.url("//?hasReadings=true#9/45/12"));
            browser.expect(".sidebar", "0 in view", "Live");

            own.store(placed.line(ago(200), "T#001,111"), new Sender("N0LIST-2").line(ago(200), "T#001,222"));
            browser.expect(".station-list", "N0LIST-1", "A1 111", "N0LIST-2", "no position", "A1 222");
            browser.type("input[type=search]", "n0list-2");
            browser.expect(".sidebar", "1 found", "Live");

            own.store(
                    new Sender("N0LIST-2").line(ago(100), "T#002,333"),
                    new Sender("N0LIST-21").line(ago(100), "T#001,1"));
            browser.expect(".sidebar", "2 found", "A1 333");
            own.store(new Sender("N0LIST-2").line(0, "T#500,444"));
            own.delete("/stations/N0LIST-21");
            browser.expect(".sidebar", "1 found", "A1 333");
            browser.reset();
        }
    }

    @Test
    void statusBeaconAndReceiverReachAnOpenPageAndAgesTick() {
        Sender station = new Sender("N0WEB-31");
        String here = Sender.position(45.5, 12.25);
        api.store(station.line(ago(1800), here));
        open("?station=N0WEB-31&open=receivers");
        browser.expect("main header", "30 min ago", "Live");

        api.store(Sender.time(ago(600)) + " N0WEB-31>APZ001,qAR,N0NEW:" + here);
        browser.expect("main header, #receivers", "10 min ago", "N0NEW");
        api.store(station.line(ago(57), ">On the hill"));
        browser.expect("main header", "On the hill");
        browser.expect("main header", "(1 min ago)");
    }

    @Test
    void deadSensorShowsItsDate() {
        Sender station = new Sender("N0WEB-32");
        api.store(station.line(0, "!4530.00N/01215.00E_090/002g003t060h50"), station.line(ago(5), ">Mast 12.5V"));
        open("?station=N0WEB-32");
        browser.expect("main header, #readings", "Live", "15.6 °C\n2025-03-01", "12.5 V");
        assertThat(browser.text("#readings")).doesNotContain("12.5 V\n2025");
    }

    @Test
    void silentLinkIsNoticedAndThePageCatchesUp() throws IOException {
        Sender station = new Sender("N0WEB-33");
        api.store(station.sample(ago(60), 1, 111));
        try (Relay link = new Relay(api.port())) {
            open(link, "?station=N0WEB-33");
            browser.expect(".live, .tiles, #moment", "Live", "111", "1 sample");

            link.setSilent(true);
            api.store(station.sample(ago(0), 2, 222));
            browser.expect(".live", "Not live, as of");
            browser.run("window.wasNotReloaded = true");
            browser.useColourScheme("dark");
            link.setSilent(false);

            browser.expect(".live, .tiles", "Live", "222");
            assertThat(browser.run("return window.wasNotReloaded")).isEqualTo(true);
        }
    }

    @Test
    void failedRefreshIsShownAndTriedAgain() throws IOException {
        Sender station = new Sender("N0WEB-34");
        api.store(station.sample(ago(60), 1, 111));
        try (Relay link = new Relay(api.port())) {
            open(link, "?station=N0WEB-34");
            browser.expect(".live, #moment", "Live", "1 sample");

            link.fail("/series");
            api.store(station.sample(ago(0), 2, 222));
            browser.expect(".live, [role=alert], #moment", "Not live", "cannot be reached. Trying again", "1 sample");
            link.fail(null);

            browser.expect(".live, #moment", "Live", "2 samples");
        }
    }

    @Test
    void slowLinkStillShowsAStationThatSendsFaster() throws IOException {
        Sender station = new Sender("N0WEB-35");
        long start = ago(3000);
        api.store(station.sample(start, 0, 0));
        try (Relay link = new Relay(api.port())) {
            open(link, "?station=N0WEB-35");
            browser.expect("#moment", "1 sample");
            link.delay(Duration.ofSeconds(3));
            AtomicInteger sent = new AtomicInteger();

            await().pollInterval(Duration.ofMillis(300)).ignoreExceptions().until(() -> {
                api.store(station.sample(start + 10L * sent.incrementAndGet(), sent.get(), sent.get()));
                return browser.text("#moment").contains("samples");
            });
        }
    }

    @Test
    void mapGetsItsSettingsAndItsTilesAfterFailures(@TempDir Path tiles) throws IOException {
        Path column = Files.createDirectories(tiles.resolve("8/128"));
        ImageIO.write(
                new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB),
                "png",
                column.resolve("127.png").toFile());
        api.store(new Sender("N0WEB-36").line(0, Sender.position(0.7, 0.7)));
        try (TestService tiled = TestService.beside("--aprs.map.tile-dir=" + tiles);
                Relay link = new Relay(tiled.api().port())) {
            link.fail("/api/v1/map");
            open(link, "?station=N0WEB-36");
            browser.one("path.track-end");

            link.fail("/tiles/");
            browser.one("img[data-failures]");
            link.fail(null);

            assertThat(browser.one("img.leaflet-tile-loaded").getDomAttribute("src"))
                    .contains("/tiles/14/");
            browser.reset();
        }
    }

    @Test
    void silenceAlertShowsThatItHasFired() throws IOException {
        api.store(new Sender("N0WEB-37").sample(ago(0), 1, 1));
        open("?station=N0WEB-37&open=alerts");
        rememberToken();
        try (Inbox inbox = new Inbox()) {
            String rule = "{'station': 'N0WEB-37', 'silentFor': '%s', 'url': '%s'}";
            api.json("PUT", "/alerts/web-37", rule.formatted("1h", inbox.url("")))
                    .ok();
            browser.expect("#alerts", "ok", "Silent for 1h");
            api.json("PUT", "/alerts/web-37", rule.formatted("1s", inbox.url("")))
                    .ok();
            browser.expect("#alerts", "1 firing");
        } finally {
            api.delete("/alerts/web-37");
        }
    }
}
