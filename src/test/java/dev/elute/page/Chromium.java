package dev.elute.page;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium, started once for all tests. No browser is ever downloaded. */
final class Chromium {

  private static final String MISSING =
      "no Chromium was found. Install it, or set ELUTE_CHROMIUM to its path.";
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");
  private static final List<String> OFFLINE =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private static Browser browser;
  private static boolean skipReported;

  private Chromium() {}

  /** Without a Chromium this skips the test, except in CI, where it fails. */
  static synchronized Browser browser() {
    if (browser == null) {
      Path executable = find().orElseGet(Chromium::giveUp);
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions().setExecutablePath(executable).setArgs(OFFLINE));
    }
    return browser;
  }

  private static Optional<Path> find() {
    String configured = System.getenv("ELUTE_CHROMIUM");
    if (configured != null) {
      return Optional.of(Path.of(configured));
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }

  private static Path giveUp() {
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI requires the browser tests, but " + MISSING);
    }
    if (!skipReported) {
      skipReported = true;
      System.err.println("SKIPPING the browser tests of the page: " + MISSING);
    }
    return Assumptions.abort(MISSING);
  }
}
