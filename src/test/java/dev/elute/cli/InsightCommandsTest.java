package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Method;
import dev.elute.testing.TinyLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands explain, advise and promise, which share their way of answering. */
class InsightCommandsTest {

  @TempDir private Path folder;
  private Path problem;
  private Path schedule;

  @BeforeEach
  void solveALabWithOneColumnTooFew() throws IOException {
    TinyLab lab = new TinyLab().machines("M1", "M2").column("C18", 1).family("acid", "C18", null);
    lab.job("S-1").due(160).weight(2).test("S-1/Assay", "acid", 60, 100);
    lab.job("S-2").due(160).test("S-2/Assay", "acid", 60, 100);
    Method assay = new Method("Assay", "acid", 60, 100, null, null);
    problem = folder.resolve("lab.json");
    Files.write(problem, ProblemJson.write(lab.build().withMethods(List.of(assay))));
    schedule = folder.resolve("plan.json");
    CommandRun.of("solve", problem, "--iterations", 500, "-o", schedule);
  }

  @Test
  void explainWritesOnlyJsonToStandardOutput() throws IOException {
    CommandRun run = CommandRun.of("explain", problem, schedule);

    assertThat(run.status()).isZero();
    assertThat(json(run.out()).at("/lateJobs/0/job").asText()).isEqualTo("S-2");
    assertThat(run.err()).contains("S-2 is 1 h 40 min late", "column C18");
  }

  @Test
  void explainFollowsOneJobEvenOnTime() {
    CommandRun run = CommandRun.of("explain", problem, schedule, "--job", "S-1", "--text");

    assertThat(run.out()).startsWith("S-1 is on time").contains("its setup on");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void explainSuggestsTheNearestJob() {
    CommandRun run = CommandRun.of("explain", problem, schedule, "--job", "s-2");

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("did you mean \"S-2\"");
  }

  @Test
  void anAnswerIsNoWorkbook() {
    CommandRun run = CommandRun.of("explain", problem, schedule, "-o", folder.resolve("why.xlsx"));

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(".json or .txt");
  }

  @Test
  void adviseWritesItsRankingToAFile() throws IOException {
    Path advice = folder.resolve("advice.json");

    CommandRun run =
        CommandRun.of("advise", problem, "--schedule", schedule, "--iterations", 500, "-o", advice);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("1. One more column C18");
    assertThat(json(Files.readString(advice)).at("/suggestions/0/savedMinutes").asLong())
        .isEqualTo(100);
  }

  @Test
  void promiseTakesTheSamplesMethods() throws IOException {
    CommandRun run =
        CommandRun.of(
            "promise", problem, schedule, "--method", "Assay", "--iterations", 2_000, "--json");

    assertThat(json(run.out()).at("/onTop/completion").asText()).startsWith("2027-01-04T14:00");
    assertThat(json(run.out()).at("/rush/completion").asText()).startsWith("2027-01-04T10:40");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void promiseNeedsToKnowTheTests() {
    CommandRun run = CommandRun.of("promise", problem, schedule);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("--method or --like");
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
  }
}
