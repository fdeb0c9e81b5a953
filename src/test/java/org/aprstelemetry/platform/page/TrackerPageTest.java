package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.stream.IntStream;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;

/** What the author of a tracker does: finding faults, and going from channels to code. */
class TrackerPageTest extends BrowserTestBase {

    @Test
    void decodeMarksTheBytesAndOffersTheMendedPacket() {
        open("?view=decode");
        browser.type("textarea", "N0CALL>APZ001::N0CALL:PARM.<b>\nN0CALL-3>APZ001:T#001,1\nN0CALL-3>APZ001:T#002,2");

        browser.expect("article .finding", "Pad the addressee", "N0CALL>APZ001::N0CALL   :PARM.<b>");
        assertThat(browser.one("article mark").getText()).isEqualTo("N0CALL");
        browser.expect("#across", "no-definitions", "N0CALL-3, on line 2, 3");
    }

    @Test
    void stationSaysThatItHasFaultsAndNoShareOfAStuckCounter() {
        Sender station = new Sender("N0FAULT-1");
        api.store(IntStream.range(0, 6)
                .mapToObj(i -> station.sample(600L * i, 7, i))
                .toList());
        open("?station=N0FAULT-1");

        browser.click("Its packets have 1 fault");
        browser.expect("#faults", "The sequence stays at 7");
        browser.expect("#readings", "its counter does not count");
        browser.expectNo("#readings", "Packets heard");
    }

    @Test
    void encodeGoesFromHardwareToAReadingAndCode() {
        open("?view=encode");
        browser.one("[aria-label='channel 1 kind']").sendKeys("An ADC");
        browser.type("[aria-label='channel 1 bits']", "16");
        browser.expect("[role=alert]", "Channel 1 bits is 16", "right by 3");
        browser.type("[aria-label='channel 1 bits']", "10");
        browser.one("[aria-label='channel 2 kind']").sendKeys("Measure");
        browser.type("[aria-label='channel 2 points']", "100 = -10; 600 = 40");
        browser.expect("section", "EQNS.0,.0032258,0,0,.1,-20");

        browser.type("[name=reading1]", "9");
        browser.type("[name=reading2]", "21,5");
        browser.type("[name=sequence]", "9000");
        browser.expect("[role=alert]", "Sequence is 9000");
        browser.type("[name=sequence]", "90");
        browser.type("[name=symbol]", "/_");
        browser.reload();
        browser.expect("section", "Outside 415 21.5 degC", "|!{", "weather report");

        browser.run(
                "URL.createObjectURL = (file) => { file.text().then((text) => { window.saved = text; }); return '#'; };"
                        + "HTMLAnchorElement.prototype.click = () => {}");
        browser.click("Download aprs_telemetry.h");
        await().untilAsserted(() ->
                assertThat((String) browser.run("return window.saved")).contains("aprs_clamp(inputs[0], 0, 1023)"));
    }
}
