package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The table of statistics, corrections, and comparisons. */
class KeeperPageTest extends BrowserTestBase {

    /** A sample an hour, of 12.4 V but for a spike in the middle. */
    private Sender repeater(String name, long start, int hours) {
        Sender station = new Sender(name);
        api.store(
                station.definition(start, "PARM.Battery"),
                station.definition(start, "UNIT.V"),
                station.definition(start, "EQNS.0,0.1,0"));
        api.store(IntStream.rangeClosed(0, hours)
                .mapToObj(i ->
                        station.line(start + 3600L * i, "T#%03d,%d".formatted(i % 1000, i == hours / 2 ? 800 : 124)))
                .toList());
        return station;
    }

    @Test
    void spikeIsExcludedAndAChannelRecalibratedAndBothAreUndone() {
        Sender station = repeater("N0KEEP-1", 0, 96);
        open("?station=N0KEEP-1&open=statistics");
        rememberToken();
        browser.expect("#statistics tbody", "2025-03-03\n12.4 15.22 80");

        browser.click("Correct Battery");
        browser.actions()
                .moveToElement(browser.one("chart-plot"), 20, 0)
                .click()
                .perform();
        browser.expect("dialog", "80 V at 2025-03-03 10:00:00");
        browser.type("[name=note]", "<b>Lightning</b>");
        browser.click("Leave out");
        browser.expect(".correcting", "Battery is left out at 2025-03-03 10:00:00. <b>Lightning</b>");
        browser.expect("#statistics tbody", "2025-03-03\n12.4 12.4 12.4");

        browser.click("Recalibrate");
        browser.type("[name=shown0]", "12,4");
        browser.type("[name=actual0]", "twelve");
        browser.expect("dialog", "What the meter showed is \"twelve\"");
        browser.type("[name=actual0]", "12.6");
        browser.run(
                "const day = document.querySelector('dialog [name=from]'); day.value = '2025-03-04'; day.dispatchEvent(new Event('input'))");
        browser.expect("dialog table", "2025-03-04 00:00:00 12.4 12.6");
        browser.click("Save");
        browser.expect(".tiles", "12.6 V");
        browser.reload();
        browser.expect(".correcting", "has the equation 0, 0.1, 0.2 from 2025-03-04 00:00:00");
        browser.expect("#statistics tbody", "2025-03-04\n12.6 12.6 12.6", "2025-03-03\n12.4 12.4 12.4");

        for (String undone : List.of("has the equation", "is left out")) {
            browser.click("Undo");
            browser.click("Undo it");
            browser.expectNo(".correcting", undone);
        }
        browser.expect("#statistics tbody", "2025-03-04\n12.4 12.4 12.4", "2025-03-03\n12.4 15.22 80");
        assertThat(api.get(station.path("/corrections")).ok().get("corrections"))
                .isEmpty();
    }

    @Test
    void selectedRangeIsExcludedOnAPhone() {
        Sender station = repeater("N0KEEP-2", 0, 96);
        browser.usePhone();
        open("?station=N0KEEP-2&correct=a1");
        rememberToken();
        browser.swipe("chart-plot", 60);
        browser.expect("dialog", "readings of 12.4 V");
        browser.click("Leave out");

        browser.expect(".correcting", "Battery is left out from 2025-03-0");
        assertThat(api.get(station.path("/readings")).ok().get("rows")).hasSizeBetween(50, 90);
        assertThat(browser.address()).doesNotContain("from=");
    }

    @Test
    void rowOpensItsPeriodWhichIsComparedWithTheYearBeforeAndAnotherStation() {
        repeater("N0KEEP-3", -365 * 86_400L, 48);
        repeater("N0KEEP-3", 0, 48);
        repeater("N0KEEP-4", 0, 48);
        open("?station=N0KEEP-3&open=statistics");

        browser.click("2025-03");
        browser.click("2025-03-02");
        browser.expect("#moment", "24 samples from 2025-03-02 00:00:00");
        assertThat(browser.one("#statistics a").getDomAttribute("href"))
                .contains("every=day", "from=2025-03-02", "format=csv");

        browser.click("Compare Battery");
        browser.click("Show");
        browser.expect(".overlay", "A year before: Battery, V");
        browser.one(".charts").sendKeys(Keys.ARROW_RIGHT);
        browser.expect(".overlay", "12.4");

        browser.click("Compare Battery");
        browser.click("Compare Battery");
        browser.one("dialog select").sendKeys("Another");
        browser.type("[name=station]", "N0NONE");
        browser.expect("dialog", "has not been heard");
        browser.type("[name=station]", "n0keep-4");
        browser.one("[name=of]");
        browser.click("Show");
        browser.reload();
        browser.expect(".overlay", "N0KEEP-4: Battery, V");
    }
}
