package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.format.json.ProblemJson;
import dev.elute.testing.Cases;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {

  private static final Path CASES = Path.of("src/test/resources/cases/tests-table");
  private static final Path LAB = CASES.resolve("lab.json");

  @TempDir private Path folder;

  @Test
  void goesToAWorkbookAndBack() {
    Path workbook = folder.resolve("lab.xlsx");

    assertThat(CommandRun.of("convert", LAB, "-o", workbook).status()).isZero();

    assertThat(
            ProblemJson.read(
                CommandRun.of("convert", workbook).out().getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(Cases.problem("tests-table/lab"));
  }

  @Test
  void fillsTheJobsAndReportsTheRows() {
    CommandRun run = CommandRun.of("convert", LAB, CASES.resolve("lims-export.csv"));

    assertThat(run.out()).contains("\"00123/Assay\"");
    assertThat(run.err()).contains("6 rows read, 5 used, 1 skipped");
  }

  @Test
  void writesNothingUntilTheDateOrderIsGiven() {
    Path tests = CASES.resolve("refuse-ambiguous-dates.csv");
    Path output = folder.resolve("problem.json");

    assertThat(CommandRun.of("convert", LAB, tests, "-o", output).status()).isEqualTo(2);
    assertThat(output).doesNotExist();
    assertThat(CommandRun.of("convert", LAB, tests, "-o", output, "--date-order", "dmy").status())
        .isZero();
    assertThat(output).content(StandardCharsets.UTF_8).contains("2027-01-08T09:30+01:00");
  }

  @Test
  void refusesAFormatThatHoldsNoProblem() {
    assertThat(CommandRun.of("convert", LAB, "-o", folder.resolve("lab.csv")).err())
        .contains(".json or .xlsx");
  }
}
