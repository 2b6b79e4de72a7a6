package dev.elute.insight.replan;

import static dev.elute.insight.replan.Plans.plan;
import static dev.elute.insight.replan.Plans.reasons;
import static dev.elute.insight.replan.Plans.replan;
import static dev.elute.insight.replan.Plans.solved;
import static dev.elute.testing.TinyLab.assignment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elute.insight.replan.PlannedAgain.Reason;
import dev.elute.problem.InvalidInputException;
import dev.elute.schedule.Schedule;
import dev.elute.testing.TinyLab;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FuturePinsTest {
  private static final Schedule OLD =
      plan(assignment("A1", "M1", 0, 60, 120), assignment("B1", "M1", 200, 260, 320));

  private static TinyLab lab(int firstMinutes, int pinnedSetup) {
    return new TinyLab()
        .machines("M1")
        .job("A")
        .test("A1", "acid", 60, firstMinutes)
        .job("B")
        .due(0)
        .test("B1", "base", 60, 60)
        .pin("M1", pinnedSetup, pinnedSetup + 60);
  }

  @Test
  void anOldPinHoldsAlthoughMovingItWouldGain() {
    assertThat(solved(replan(lab(60, 200), OLD, 100))).isEqualTo(OLD.assignments());
  }

  @Test
  void anOldPinGivesWayToATestThatRanLong() {
    Replan replan = replan(lab(200, 200), OLD, 100);
    assertThat(reasons(replan)).isEqualTo(Map.of("B1", Reason.PIN_RELEASED));
    assertThat(solved(replan)).contains(assignment("B1", "M1", 260, 320, 380));
  }

  @Test
  void anOldPinGivesWayToABreakdown() {
    assertThat(reasons(replan(lab(60, 200).down("M1", 150, 210), OLD, 100)))
        .isEqualTo(Map.of("B1", Reason.PIN_RELEASED));
  }

  @Test
  void aNewPinOnBegunWorkIsRefusedNamingBoth() {
    assertThatThrownBy(() -> replan(lab(60, 110), OLD, 100))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("A1", "B1");
  }

  @Test
  void aNewPinSaysThatATestHasNotBegunAfterAll() {
    Replan replan = replan(lab(60, 400), OLD, 250);
    assertThat(reasons(replan)).isEqualTo(Map.of("B1", Reason.PINNED_LATER));
    assertThat(solved(replan)).contains(assignment("B1", "M1", 400, 460, 520));
  }
}
