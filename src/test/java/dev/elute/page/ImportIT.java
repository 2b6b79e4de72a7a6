package dev.elute.page;

import static dev.elute.page.Workbench.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ImportIT extends BrowserTestBase {

  @Test
  void aBadFileShowsEachFaultWithItsPlaceAndChangesNothing() {
    openLab();
    bench.importFile("bad.csv", "Sample,Method,Due\nB-1,Asay,2027-01-08\nB-2,Assay,soon\n");

    expect(bench.dialog().locator(".faults li"))
        .containsText(
            new Pattern[] {Pattern.compile("row 2.*Asay.*Assay"), Pattern.compile("row 3.*soon")});
    bench.expectAccessible();
    page.keyboard().press("Escape");
    expect(page.locator("tbody th")).hasText(new String[] {"S-1", "S-2", "S-3"});
    bench.expectRefusedRequests();
  }

  @Test
  void unknownHeadersAndTheDateOrderAreAskedAbout() {
    openLab();
    bench.importFile("odd.csv", "Flacon,Method,Due\nL-1,Assay,03/02/2027 17:00\n");
    bench.dialog().getByRole(AriaRole.COMBOBOX).first().selectOption("Flacon");
    bench.confirm("Read again");
    page.getByLabel("Day first").check();
    bench.confirm("Read again");
    bench.confirm("Review first");

    expect(page.locator("tbody tr")).hasText(Pattern.compile("L-1[\\s\\S]*Wed 3 Feb 17:00"));
    bench.expectRefusedRequests();
  }

  @Test
  void aTestsTableWithoutALabSaysWhatIsMissing() {
    bench.importFile("today.csv", "Sample,Method\nL-1,Assay\n");
    expect(bench.dialog()).containsText("needs a lab");
  }

  @Test
  void theTemplateIsReadAsALab() throws IOException {
    Download template = page.waitForDownload(() -> bench.button("Download the template").click());
    bench.importFile(template.suggestedFilename(), Files.readAllBytes(template.path()));
    expect(bench.dialog()).containsText(Pattern.compile("samples with \\d+ tests"));
  }

  @Test
  void aDroppedSampleNamedLikeMarkupStaysTextInEveryView() {
    String name = "<img src=x onerror=alert(1)>";
    List<String> alerts = new ArrayList<>();
    page.onDialog(
        alert -> {
          alerts.add(alert.message());
          alert.dismiss();
        });
    openLab();
    page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "today.csv"));
          window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        "Sample,Method,Due\n" + name + ",Assay,2027-01-04 09:00\n");
    bench.solving(() -> bench.confirm("Solve"));
    page.locator(".entries .entry").click();
    bench.selectedBar().hover();
    expect(page.locator(".gantt-tip")).containsText(name);

    for (String view : List.of("Plan", "Samples", "Launches")) {
      bench.open(view);
      expect(page.locator("[aria-current]")).hasText(view);
      expect(page.locator("main")).containsText(name);
      expect(page.locator("img[src=x]")).hasCount(0);
    }
    assertThat(alerts).isEmpty();
  }

  private void openLab() {
    bench.importFile("lab.json", Workbench.testLab());
    bench.confirm("Review first");
    expect(page.locator("h1")).hasText("Samples");
  }
}
