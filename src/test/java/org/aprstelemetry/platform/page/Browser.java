package org.aprstelemetry.platform.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.aprstelemetry.support.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium that can reach nothing but this machine. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    private Browser(Path chromium, Path chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,1000",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
    }

    /** Skips the calling tests where there is no Chromium, or no driver. */
    static Browser start() {
        return new Browser(
                Programs.require("the browser tests", "chromium", "chromium-browser"),
                Programs.require("the browser tests", "chromedriver"));
    }

    void open(String url) {
        driver.get(url);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** Waits for the element. */
    WebElement one(String css) {
        return await().until(() -> all(css), found -> !found.isEmpty()).get(0);
    }

    List<WebElement> all(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    void click(String text) {
        await().ignoreExceptions()
                .untilAsserted(() -> driver.findElement(By.xpath(
                                "//*[self::button or self::summary or self::a][normalize-space()='" + text + "']"))
                        .click());
    }

    void type(String css, String text) {
        one(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Waits until the elements, taken together, show all of these texts. */
    void expect(String css, String... texts) {
        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(
                                all(css).stream().map(WebElement::getText).collect(joining("\n")))
                        .contains(texts));
    }

    org.openqa.selenium.interactions.Actions actions() {
        return new org.openqa.selenium.interactions.Actions(driver);
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    /** Script errors and breaches of the security policy since the last call. Refused requests are the tests' own doing. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(entry -> entry.getMessage())
                .filter(message -> !message.matches("(?s).*/api/v1/.*Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
