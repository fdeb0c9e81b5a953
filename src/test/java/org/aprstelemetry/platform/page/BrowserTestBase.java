package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Gives the tests of the page a browser and the shared service, and fails a test in which a script failed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserTestBase {
    Browser browser;
    Api api;

    @BeforeAll
    void start() {
        browser = Browser.start();
        api = TestService.shared();
    }

    @AfterEach
    void noScriptFailed() {
        browser.reset();
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    void open(String query) {
        browser.open(api.url("//" + query));
    }

    void open(Relay link, String query) {
        browser.open(new Api(link.port()).url("//" + query));
    }

    void rememberToken() {
        browser.run("localStorage.setItem('aprs-telemetry.token', '" + Api.TOKEN + "')");
    }

    /** The time for {@link Sender#line} that is so many seconds before now. */
    static long ago(long seconds) {
        return Duration.between(Sender.START, Instant.now()).toSeconds() - seconds;
    }
}
