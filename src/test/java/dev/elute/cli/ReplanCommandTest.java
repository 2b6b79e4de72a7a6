package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.format.json.ProblemJson;
import dev.elute.testing.TinyLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplanCommandTest {
  @TempDir private Path folder;
  private Path problem;
  private Path oldPlan;

  private static TinyLab lab() {
    return new TinyLab()
        .machines("M1")
        .job("A")
        .due(120)
        .test("A1", "acid", 60, 60)
        .job("B")
        .due(180)
        .test("B1", "acid", 60, 60);
  }

  @BeforeEach
  void solve() throws IOException {
    problem = Files.write(folder.resolve("lab.json"), ProblemJson.write(lab().build()));
    oldPlan = folder.resolve("old.json");
    assertThat(CommandRun.of("solve", problem, "-o", oldPlan, "--iterations", 500).status())
        .isZero();
  }

  private CommandRun replan(String now, Object... options) {
    Stream<Object> common =
        Stream.of("replan", problem, oldPlan, "--iterations", 500, "--now", now);
    return CommandRun.of(Stream.concat(common, Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"next.json", "next.xlsx"})
  void theNewPlanPassesCheckAgainstTheNewProblem(String name) {
    Path next = folder.resolve(name);
    Path plan = folder.resolve("plan.json");
    CommandRun run =
        replan("2027-01-04T10:30", "--drop-finished", "--problem-out", next, "-o", plan);
    assertThat(run.err()).contains("1 begun operation kept, 0 moved", "Dropped 1 finished job");
    assertThat(CommandRun.of("check", next, plan).status()).isZero();
  }

  @Test
  void aBreakdownIsReportedWithWhatItMovedAndMadeLate() throws IOException {
    Files.write(problem, ProblemJson.write(lab().down("M1", 150, 240).build()));
    Path changes = folder.resolve("changes.json");
    CommandRun run = replan("2027-01-04T10:40", "--changes-out", changes);
    assertThat(run.err())
        .contains(
            "B1 was hit when M1 went down",
            "B1 from M1 Mon 2027-01-04 10:00 to M1 Mon 2027-01-04 12:00",
            "Became late:",
            "B, by 3 h");
    assertThat(run.out()).startsWith("{");
    assertThat(changes).content().contains("BREAKDOWN", "becameLate");
  }

  @Test
  void aMissedDeadlineStillGivesThePlanAndStatusThree() throws IOException {
    Files.write(problem, ProblemJson.write(lab().deadline(200).down("M1", 150, 240).build()));
    CommandRun run = replan("2027-01-04T10:40");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("B1");
  }

  @Test
  void aTimeThatIsNoTimeIsRefusedAtItsOption() {
    CommandRun run = replan("soon");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--now", "soon");
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Path both = folder.resolve("both.json");
    assertThat(replan("2027-01-04T10:30", "-o", both, "--problem-out", both).status()).isEqualTo(2);
    assertThat(both).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"next.csv", "next.txt"})
  void aProblemIsWrittenOnlyAsJsonOrWorkbook(String name) {
    assertThat(replan("2027-01-04T10:30", "--problem-out", folder.resolve(name)).err())
        .contains("a problem is written as .json or .xlsx");
  }
}
