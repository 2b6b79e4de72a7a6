package dev.elute.insight.replan;

import static dev.elute.insight.replan.Plans.dropping;
import static dev.elute.insight.replan.Plans.plan;
import static dev.elute.insight.replan.Plans.replan;
import static dev.elute.insight.replan.Plans.solved;
import static dev.elute.testing.TinyLab.assignment;
import static dev.elute.testing.TinyLab.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Machine;
import dev.elute.problem.Method;
import dev.elute.problem.Problem;
import dev.elute.schedule.Schedule;
import dev.elute.testing.TinyLab;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplanTest {
  private static final Schedule OLD =
      plan(assignment("A1", "M1", 0, 60, 120), assignment("B1", "M1", null, 120, 180));

  private static TinyLab lab() {
    return new TinyLab()
        .machines("M1")
        .job("A")
        .test("A1", "acid", 60, 60)
        .job("B")
        .test("B1", "acid", 60, 60);
  }

  @Test
  void aTimeBeforeTheStartIsRefused() {
    assertThatThrownBy(() -> replan(lab(), OLD, -1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("before the problem's start");
  }

  @Test
  void aTimeWithSecondsIsRoundedUp() {
    assertThat(Replan.prepare(lab().build(), OLD, at(10).plusSeconds(1), false).problem().start())
        .isEqualTo(at(11));
  }

  @Test
  void aScheduleWithAnOperationTwiceIsRefused() {
    Schedule twice =
        plan(assignment("A1", "M1", 0, 60, 120), assignment("A1", "M1", null, 120, 180));
    assertThatThrownBy(() -> replan(lab(), twice, 10))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"A1\" twice");
  }

  @Test
  void aRushSampleJoinsTheRunUnderWay() {
    TinyLab lab = lab().job("R").due(180).test("R1", "acid", 60, 60);
    assertThat(solved(replan(lab, OLD, 100)))
        .containsExactly(
            assignment("A1", "M1", 0, 60, 120),
            assignment("B1", "M1", null, 180, 240),
            assignment("R1", "M1", null, 120, 180));
  }

  @Test
  void aRepeatedTestKeepsItsJobInTheProblem() {
    Replan replan = dropping(lab().test("B1 again", "acid", 60, 60), OLD, 200);
    assertThat(replan.report().droppedJobs()).containsExactly("A");
    assertThat(solved(replan))
        .containsExactly(
            assignment("B1", "M1", null, 120, 180), assignment("B1 again", "M1", null, 200, 260));
  }

  @Test
  void aFreshExportLearnsTheRunUnderWayFromTheOldPlan() {
    Problem export =
        new TinyLab().machines("M1").job("B").test("B1", "acid", 60, 60).build().withStart(at(150));
    Replan replan = Replan.prepare(export, OLD, at(150), false);
    assertThat(replan.problem().machines())
        .containsExactly(new Machine("M1", "acid", at(60), null, List.of()));
    assertThat(solved(replan)).containsExactly(assignment("B1", "M1", null, 120, 180));
  }

  @Test
  void aCompletedRowOfATestsTableStillTellsWhatIsOnItsMachine() {
    Problem export =
        new TinyLab()
            .machines("M1")
            .family("acid", null, null)
            .build()
            .withMethods(List.of(new Method("Assay", "acid", 60, 60, null, null)));
    Replan replan =
        Replan.prepare(export, plan(assignment("S-1/Assay", "M1", 0, 60, 120)), at(150), false);
    assertThat(replan.problem().machines())
        .containsExactly(new Machine("M1", "acid", at(60), null, List.of()));
  }

  @Test
  void droppingTheLastJobsLeavesAnEmptyPlanAndNoOldDowntime() {
    Replan replan = dropping(lab().down("M1", 200, 300), OLD, 400);
    assertThat(replan.problem().machines())
        .containsExactly(new Machine("M1", null, null, "acid", List.of()));
    assertThat(solved(replan)).isEmpty();
  }
}
