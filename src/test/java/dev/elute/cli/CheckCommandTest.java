package dev.elute.cli;

import static dev.elute.testing.TinyLab.assignment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.format.json.ProblemJson;
import dev.elute.format.json.ScheduleJson;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Schedule;
import dev.elute.testing.TinyLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private final Problem problem =
      new TinyLab()
          .machines("M1")
          .job("J1")
          .due(20)
          .deadline(25)
          .weight(2)
          .test("a", "acid", 10, 20)
          .build();
  @TempDir Path folder;

  private CommandRun check(byte[] schedule) throws IOException {
    return CommandRun.of(
        "check",
        Files.write(folder.resolve("lab.json"), ProblemJson.write(problem)),
        Files.write(folder.resolve("plan.json"), schedule));
  }

  private byte[] plan(Assignment assignment, long claimedTardiness) {
    return ScheduleJson.write(
        problem, new Schedule(List.of(assignment), false, claimedTardiness, 20, 0, null));
  }

  @Test
  void aMissedDeadlineBreaksNoRule() throws IOException {
    CommandRun run = check(plan(assignment("a", "M1", 0, 10, 30), 10));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "No rule is broken.",
            "Tardiness 10 min, weighted 20 min, past deadlines 5 min, 1 setup.",
            "MISSED DEADLINE: J1");
  }

  @Test
  void listsEveryFaultAndExitsWithThree() throws IOException {
    CommandRun run = check(plan(assignment("a", "M1", null, 10, 30), 0));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "a: has no setup",
            "totalTardinessMinutes: the schedule says 0, but it is 10",
            "2 faults.");
  }

  @Test
  void anUnreadableScheduleIsBadInputInThatFile() throws IOException {
    CommandRun run = check(ProblemJson.write(problem));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("plan.json: this is a problem");
  }

  @Test
  void aMissingFileIsBadInput() {
    CommandRun run = CommandRun.of("check", folder.resolve("none.json"), folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("none.json: there is no such file");
  }
}
