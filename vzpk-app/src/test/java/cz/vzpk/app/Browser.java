package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.opentest4j.TestAbortedException;

/** Headless Chromium, which can reach nothing but loopback. One is shared by all the tests. */
final class Browser implements AutoCloseable {
  static final int LAPTOP = 1366;
  static final int TABLET = 768;

  /** Selenium warns that it has no DevTools classes for this browser, and none are used. */
  private static final java.util.logging.Logger SELENIUM =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  /**
   * Gives a test the browser, and closes it after the last. Without one the test is skipped, unless
   * CI=true.
   */
  static final class Shared implements ParameterResolver, ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      try {
        Stream.of("chromium", "chromedriver").forEach(Tool::program);
        return ConditionEvaluationResult.enabled("Chromium is installed");
      } catch (TestAbortedException e) {
        return ConditionEvaluationResult.disabled(e.getMessage());
      }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(
              Browser.class,
              unused -> new Browser(Tool.program("chromium"), Tool.program("chromedriver")));
    }
  }

  private Browser(String chromium, String chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless=new",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--accept-lang=en",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with it.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    // With the driver's path given, Selenium Manager never runs.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(new File(chromedriver)).build(),
            options);
  }

  void open(String url) {
    resize(LAPTOP);
    driver.get("about:blank");
    errors();
    driver.get(url);
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1_000, "deviceScaleFactor", 1, "mobile", false));
  }

  static void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofSeconds(30))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(40))
        .untilAsserted(assertion);
  }

  /** Waits until something matches the selector. */
  void see(String selector) {
    eventually(() -> assertThat(has(selector)).as(selector).isTrue());
  }

  boolean has(String selector) {
    return Boolean.TRUE.equals(
        driver.executeScript("return document.querySelector(arguments[0]) !== null", selector));
  }

  /** Waits until an element has all these texts. */
  void read(String selector, String... parts) {
    eventually(() -> assertThat(text(selector)).as(selector).contains(parts));
  }

  String text(String selector) {
    return (String)
        driver.executeScript(
            "return document.querySelector(arguments[0])?.textContent ?? ''", selector);
  }

  WebElement element(String selector) {
    see(selector + ":not(:disabled)");
    return driver.findElement(By.cssSelector(selector));
  }

  void click(String selector) {
    WebElement element = element(selector);
    driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", element);
    element.click();
  }

  /**
   * What the page has logged since the last call: exceptions, missing files and breaches of its
   * security policy.
   */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** With {@code -Dvzpk.screenshots=DIR}, saves what is in sight there. */
  void screenshot(String name) throws IOException {
    String folder = System.getProperty("vzpk.screenshots");
    if (folder != null) {
      Files.write(
          Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
