package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses a report in headless Chromium, as its reader would. */
class BrowserTest {
    private static final String MARKUP = "<img src=x onerror=ran=1></script><script>ran=1</script>";
    private static final String MORE = """
            <entity name="Office" class="ptolemy.actor.TypedCompositeActor">
              <entity name="Count" class="ptolemy.actor.lib.Clock">
                <property name="period" value="400"/><property name="offsets" value="{0, 100, 200}"/>
                <property name="values" value="{3, 7.25, 4}"/>
                <property name="_iconDescription" class="ptolemy.kernel.util.SingletonConfigurableAttribute"><configure>
                  <svg onload="ran=1"><script>ran=1</script><image href="x.png" width="40" height="40"/></svg>
                </configure></property>
              </entity>
              <entity name="Takings" class="ptolemy.actor.lib.gui.TimedPlotter"><property name="legend" value="%1$s"/></entity>
              <relation name="r"/><link port="Count.output" relation="r"/><link port="Takings.input" relation="r"/>
              <property name="note" class="ptolemy.vergil.kernel.attributes.TextAttribute"><property name="text" value="%1$s"/></property>
            </entity>
            """.formatted(MARKUP.replace("<", "&lt;"));

    private static ChromeDriver browser;
    private static String address;

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            System.err.println("BrowserTest is skipped: it needs chromium and chromedriver on the PATH");
            return;
        }
        Workspace here = new Workspace(folder);
        here.shop(MORE);
        here.rewind(0, "run Shop.xml --seed 1 --report shop.html");
        address = folder.resolve("shop.html").toUri().toString();
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void open() {
        assumeTrue(browser != null, "it needs chromium and chromedriver on the PATH");
        browser.manage().logs().get(LogType.PERFORMANCE);
        openAt(1200);
    }

    @AfterEach
    void thePageRanNothingOfTheModelsAndAskedForNothing() {
        if (browser != null) {
            assertThat(browser.executeScript("return window.ran")).isNull();
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll())
                    .map(entry -> entry.getMessage())
                    .filteredOn(event -> event.contains("\"Network.requestWillBeSent\"") && event.contains(address))
                    .isNotEmpty()
                    .allMatch(event -> event.contains("\"url\":\"" + address) && event.contains("\"type\":\"Document\"")
                            || event.contains("\"url\":\"data:"));
        }
    }

    private static void openAt(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 2400, "deviceScaleFactor", 1, "mobile", false));
        browser.get(address);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> actorsInView() {
        return browser.findElements(By.cssSelector(".sheet:not([hidden]) .actor")).stream()
                .map(actor -> actor.getDomAttribute("data-name"))
                .toList();
    }

    @Test
    void hoveringShowsTheNearestValueUntilTheLegendHidesItsCurve() {
        String plot = "#results .plot:last-child ";
        WebElement area = find(plot + ".u-over");
        int width = area.getSize().width;
        int height = area.getSize().height;
        new Actions(browser).moveToElement(area, -width / 4, -height / 3).perform();
        assertThat(find(plot + ".tip").getText()).isEqualTo(MARKUP + "\ntime: 100\nvalue: 7.25");
        find(plot + ".legend button").click();
        new Actions(browser).moveToElement(area).perform();
        assertThat(find(plot + ".tip").isDisplayed()).isFalse();
    }

    @Test
    void everyPlotPaintsItsFirstCurve() {
        assertThat((List<?>) browser.executeScript("""
                return [...document.querySelectorAll(".plot canvas")].map((canvas) => {
                  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                  return data.filter((red, i) => i % 4 === 0 && data[i + 2] > red + 120 && data[i + 3] > 99).length > 200;
                })""")).hasSize(5).allMatch(Boolean.TRUE::equals);
    }

    /** Whether the first curve has painted a plot near a place, given as shares of its area from the bottom left. */
    private static boolean isPainted(String plot, double x, double y) {
        return (Boolean) browser.executeScript("""
                const [plot, x, y] = arguments;
                const canvas = plot.querySelector("canvas");
                const [whole, area] = [canvas, plot.querySelector(".u-over")].map((part) => part.getBoundingClientRect());
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
                copy.drawImage(canvas, 0, 0);
                const { data } = copy.getImageData(
                  area.left - whole.left + x * area.width - 3, area.bottom - whole.top - y * area.height - 3, 6, 6);
                return data.some((red, i) => i % 4 === 0 && data[i + 2] > red + 120 && data[i + 3] > 99);
                """, find(plot), x, y);
    }

    @Test
    void aClocksLevelIsDrawnAsSteps() {
        // It is 7.25 from time 100 to 200, on axes of 0 to 400 and 3 to 7.25, with margins of 1% and 5%.
        String plot = "#results .plot:last-child";
        assertThat(isPainted(plot, 0.45, 1.05 / 1.1)).isTrue();
        assertThat(isPainted(plot, 0.13 / 1.02, 0.53 / 1.1)).isFalse();
    }

    @Test
    void theManualsStudyShowsItsBinsAndIntervals(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("Findings.java"), Jvms.block("reports.md", "java", "class Findings"));
        try (Jvms jvms = new Jvms()) {
            assertThat(Jvms.finish(jvms.start(folder, "java -XX:TieredStopAtLevel=1 Findings.java study.html")))
                    .isEqualTo("exit 0");
        }
        browser.get(folder.resolve("study.html").toUri().toString());
        String bins = ".plot:nth-child(2) ";
        assertThat(isPainted(bins, 0.375, 0.45)).isTrue();
        assertThat(isPainted(bins, 0.375, 0.6)).isFalse();
        WebElement area = find(bins + ".u-over");
        new Actions(browser).moveToElement(area, -area.getSize().width / 8, 0).perform();
        assertThat(find(bins + ".tip").getText()).isEqualTo("2 tellers\nminutes: 2 to 4\ncustomers: 22");
        String means = ".plot:nth-child(3) ";
        assertThat(isPainted(means, 0.25, 0.9)).isTrue();
        assertThat(isPainted(means, 0.25, 0.5)).isFalse();
        new Actions(browser).moveToElement(find(means + ".u-over"), 100, 50).perform();
        assertThat(find(means + ".tip").getText()).endsWith("scenario: 3 tellers\nminutes: 0.6 (0.5 to 0.7)");
    }

    @Test
    void aCompositeOpensOnAClickAndTheTrailLeadsBack() {
        find("[data-name=Office]").click();
        assertThat(actorsInView()).containsExactly("Count", "Takings");
        assertThat(find(".sheet:not([hidden]) .note text").getText()).isEqualTo(MARKUP);
        find(".trail button").click();
        assertThat(actorsInView()).contains("Till", "Office");
    }

    @Test
    void onAPhoneNothingSticksOutAndTheDiagramCanBeEnlarged() {
        openAt(360);
        int fitted = find(".sheet svg").getSize().width;
        find(".zoom").click();
        assertThat(find(".sheet svg").getSize().width).isGreaterThan(fitted);
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(360);
    }
}
