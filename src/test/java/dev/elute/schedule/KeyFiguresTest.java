package dev.elute.schedule;

import static dev.elute.testing.TinyLab.assignment;
import static dev.elute.testing.TinyLab.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.Problem;
import dev.elute.testing.TinyLab;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyFiguresTest {

  private final Problem problem =
      new TinyLab()
          .column("C", 1)
          .family("acid", "C", null)
          .down("M1", 100, 140)
          .down("M1", 120, 150)
          .machines("M2")
          .job("A")
          .due(100)
          .test("A1", "acid", 20, 60)
          .pin("M1", -10, 10)
          .job("B")
          .release(90)
          .due(300)
          .deadline(390)
          .weight(3)
          .test("B1", "acid", 20, 180)
          .build();

  private final List<Assignment> plan =
      List.of(assignment("A1", "M1", -10, 10, 70), assignment("B1", "M1", 200, 220, 400));

  @Test
  void eachJobHasItsCompletionAndItsLateness() {
    assertThat(JobResult.all(problem, plan))
        .containsExactly(
            new JobResult("A", at(70), at(100), null, 0, 0, 0),
            new JobResult("B", at(400), at(300), at(390), 100, 300, 10));
  }

  @Test
  void sumsUpJobsAndSetups() {
    assertThat(KeyFigures.of(problem, plan))
        .extracting(
            KeyFigures::onTimeShare,
            KeyFigures::weightedTardinessMinutes,
            KeyFigures::worstJob,
            KeyFigures::missedDeadlines,
            KeyFigures::setups,
            KeyFigures::setupMinutes)
        .containsExactly(0.5, 300L, "B", 1, 2, 40L);
  }

  @Test
  void splitsEachMachinesTimeFromThePlansStartToItsEnd() {
    assertThat(KeyFigures.of(problem, plan).machines())
        .containsExactly(
            new MachineUse("M1", 2, 2, 240, 30, 60, 50, 20, 0.675),
            new MachineUse("M2", 0, 0, 0, 0, 0, 0, 400, 0));
  }

  @Test
  void countsAColumnsUseInsideThePlan() {
    assertThat(KeyFigures.of(problem, plan).columns())
        .containsExactly(new ColumnUse("C", 1, 2, 270, 1, 270, 0.675));
  }

  @Test
  void aLabWithoutJobsIsAllOnTime() {
    assertThat(KeyFigures.of(problem.withJobs(List.of()), List.of()).onTimeShare()).isEqualTo(1);
  }
}
