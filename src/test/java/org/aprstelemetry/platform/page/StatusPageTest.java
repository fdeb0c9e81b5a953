package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Relay;
import org.junit.jupiter.api.Test;

/** What the operator does on the status page. */
class StatusPageTest extends BrowserTestBase {

    @Test
    void tokenIsMadeUsedAndRevoked() {
        open("?view=status");
        browser.click("Show the status");
        browser.type("dialog input", Api.TOKEN);
        browser.click("Continue");
        browser.expect("main", "Version", "Free on the disk", "No feed is set", "--aprs.kiss.host");

        browser.type("[name=gateway]", "<b>");
        browser.click("Make a token");
        browser.expect("main", "name is \"<b>\"");
        browser.type("[name=gateway]", "n0page-10");
        browser.click("Make a token");
        browser.expect("dialog", "The token of N0PAGE-10");
        Api gateway =
                api.with("Authorization", "Bearer " + browser.one("dialog pre").getText());
        gateway.store("N0PAGE>APZ001:>up");

        browser.reload();
        browser.expect(".gateway", "N0PAGE-10 last used just now");
        browser.click("Revoke the token of N0PAGE-10");
        browser.click("Revoke the token");
        browser.expectNo("main", "N0PAGE-10");
        assertThat(gateway.post("/packets", "N0PAGE>APZ001:>up").status()).isEqualTo(401);
    }

    @Test
    void backupIsDownloadedWholeAndALostLinkIsShown() throws IOException {
        try (Relay link = new Relay(api.port())) {
            open(link, "?view=status");
            rememberToken();
            browser.expect("main", "Download a backup");
            browser.run("""
                    HTMLAnchorElement.prototype.click = () => {};
                    URL.createObjectURL = (file) => {
                      new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).text()
                        .then((text) => { window.saved = text.slice(0, 40); });
                      return '#';
                    };""");
            browser.click("Download a backup");
            await().untilAsserted(() ->
                    assertThat((String) browser.run("return window.saved")).contains("backup"));

            link.close();
            browser.expect("main", "cannot be reached", "This is how it was");
        }
    }
}
