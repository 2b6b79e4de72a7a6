package dev.elute.insight.replan;

import static dev.elute.insight.replan.Plans.plan;
import static dev.elute.testing.TinyLab.assignment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.insight.replan.PlanChanges.JobChange;
import dev.elute.problem.Problem;
import dev.elute.schedule.Schedule;
import dev.elute.testing.TinyLab;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
  private static final Problem TWO_JOBS = lab().build();
  private static final Schedule A_FIRST =
      plan(assignment("A1", "M1", 0, 10, 20), assignment("B1", "M1", 20, 30, 40));

  private static TinyLab lab() {
    return new TinyLab()
        .machines("M1")
        .job("A")
        .due(20)
        .test("A1", "acid", 10, 10)
        .job("B")
        .due(20)
        .test("B1", "base", 10, 10);
  }

  @Test
  void aSwapMovesBothAndChangesWhoIsLate() {
    Schedule swapped = plan(assignment("A1", "M1", 20, 30, 40), assignment("B1", "M1", 0, 10, 20));
    PlanChanges changes = PlanChanges.between(TWO_JOBS, A_FIRST, TWO_JOBS, swapped);
    assertThat(changes.moved())
        .extracting(PlanChanges.Moved::operation)
        .containsExactly("B1", "A1");
    assertThat(changes.becameLate()).extracting(JobChange::job).containsExactly("A");
    assertThat(changes.becameOnTime()).extracting(JobChange::job).containsExactly("B");
  }

  @Test
  void aTestThatOnlyRanLongHasNotMoved() {
    Schedule longer = plan(assignment("A1", "M1", 0, 10, 20), assignment("B1", "M1", 20, 30, 90));
    PlanChanges changes = PlanChanges.between(TWO_JOBS, A_FIRST, TWO_JOBS, longer);
    assertThat(changes.moved()).isEmpty();
    assertThat(changes.stillLate())
        .extracting(change -> change.after().tardinessMinutes())
        .containsExactly(70L);
  }

  @Test
  void aNewJobThatIsLateHasNoEarlierResult() {
    PlanChanges changes =
        PlanChanges.between(TWO_JOBS, plan(assignment("A1", "M1", 0, 10, 20)), TWO_JOBS, A_FIRST);
    assertThat(changes.added()).containsExactly("B1");
    assertThat(changes.becameLate()).singleElement().extracting(JobChange::before).isNull();
  }

  @Test
  void aCancelledLateJobIsRemovedRatherThanOnTime() {
    Problem onlyA = TWO_JOBS.withJobs(TWO_JOBS.jobs().subList(0, 1));
    PlanChanges changes =
        PlanChanges.between(TWO_JOBS, A_FIRST, onlyA, plan(assignment("A1", "M1", 0, 10, 20)));
    assertThat(changes.removed()).containsExactly("B1");
    assertThat(changes.becameOnTime()).isEmpty();
  }
}
