package dev.elute.page;

import com.microsoft.playwright.Page;
import dev.elute.it.ServerProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Opens the start page for each test, in a browser far from the lab, and fails on any console
 * error.
 */
abstract class BrowserTestBase {

  Workbench bench;
  Page page;

  @BeforeEach
  void openPage() {
    bench = new Workbench(Chromium.browser(), ServerProcess.shared(), "Pacific/Auckland");
    page = bench.page;
  }

  @AfterEach
  void closePage() {
    if (bench != null) {
      bench.close();
    }
  }
}
