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
    /** A name for this machine that the browser does not trust as it trusts loopback, like a laptop on a hotspot. */
    static final String HOTSPOT = "hotspot.test";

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
                        "--no-proxy-server",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,1000",
                        "--host-resolver-rules=MAP " + HOTSPOT + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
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

    /** What follows looks into the page's first frame, until another page is opened. */
    void enterFrame() {
        driver.switchTo().frame(one("iframe"));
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
        await().ignoreExceptions().untilAsserted(() -> {
            WebElement found = named(text);
            assertThat(found.isEnabled()).isTrue();
            assertThat(found.getDomAttribute("aria-disabled")).isNull();
            // At phone width the map sticks to the top, and would take the click.
            driver.executeScript("arguments[0].scrollIntoView({block: 'end'})", found);
            found.click();
        });
    }

    /** The button, link or section with this text or label. An open dialog covers all others. */
    WebElement named(String text) {
        return driver.findElement(By.xpath(
                "%s//*[self::button or self::summary or self::a][normalize-space()='%2$s' or @aria-label='%2$s']"
                        .formatted(all("dialog").isEmpty() ? "" : "(//dialog)[last()]", text)));
    }

    void type(String css, String text) {
        await().ignoreExceptions().untilAsserted(() -> one(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
    }

    void expectValue(String css, String value) {
        await().ignoreExceptions()
                .untilAsserted(
                        () -> assertThat(one(css).getDomProperty("value")).isEqualTo(value));
    }

    String text(String css) {
        return all(css).stream().map(WebElement::getText).collect(joining("\n"));
    }

    /** Waits until the elements no longer show this text. */
    void expectNo(String css, String text) {
        await().ignoreExceptions().untilAsserted(() -> assertThat(text(css)).doesNotContain(text));
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    void usePhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    }

    void useColourScheme(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Moves a finger to the right across the element, from its middle. */
    void swipe(String css, int pixels) {
        List<?> middle = (List<?>) driver.executeScript("""
                arguments[0].scrollIntoView({block: 'end'});
                const {left, top, width, height} = arguments[0].getBoundingClientRect();
                return [Math.round(left + width / 2), Math.round(top + height / 2)];""", one(css));
        for (int moved = 0; moved <= pixels; moved += 10) {
            touch(
                    moved == 0 ? "touchStart" : "touchMove",
                    List.of(Map.of("x", (Long) middle.get(0) + moved, "y", middle.get(1))));
        }
        touch("touchEnd", List.of());
    }

    /** Forgets the last test's page, preferences and device. */
    void reset() {
        driver.executeScript("if (location.protocol === 'http:') localStorage.clear()");
        driver.get("about:blank");
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
        useColourScheme("light");
    }

    private void touch(String type, List<Map<String, Object>> points) {
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    /** Waits until the elements, taken together, show all of these texts. */
    void expect(String css, String... texts) {
        await().ignoreExceptions().untilAsserted(() -> assertThat(text(css)).contains(texts));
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
                .filter(message -> !message.matches("(?s).*/(api/v1/|tiles/|outline.json).*Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
