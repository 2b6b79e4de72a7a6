package dev.elute.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.testing.TinyLab;
import dev.elute.timing.Lab;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EarliestCompletionsTest {

  private static final int DAY = 24 * 60;

  /** An hour after the operators of a lab with office hours have left. */
  private static final int EVENING = 11 * 60;

  @Test
  void aLoneJobWaitsForAnOperatorAndItsSetup() {
    TinyLab lab = office().job("A").release(EVENING).test("A1", "acid", 60, 30);

    assertThat(firstJob(lab)).isEqualTo(DAY + 90);
  }

  @Test
  void aJobMayJoinARunThatAnEarlierOneLaunched() {
    TinyLab lab = office().job("A").release(EVENING).test("A1", "acid", 60, 30);

    assertThat(firstJob(lab.job("B").test("B1", "acid", 60, 30))).isEqualTo(EVENING + 30);
  }

  @Test
  void noRunLastsThroughDowntime() {
    TinyLab lab = office().down("M1", 590, 620);
    lab.job("A").release(EVENING).test("A1", "acid", 60, 30).job("B").test("B1", "acid", 60, 30);

    assertThat(firstJob(lab)).isEqualTo(DAY + 90);
  }

  @Test
  void noJobJoinsARunThatMustHaveExpired() {
    TinyLab lab = office().family("acid", null, 120);
    lab.job("A").release(1_000).test("A1", "acid", 60, 30).job("B").test("B1", "acid", 60, 30);

    assertThat(firstJob(lab)).isEqualTo(DAY + 90);
  }

  @Test
  void aMountedRunNeedsNeitherSetupNorOperator() {
    TinyLab lab = office().mounted("M1", "acid", -60);

    assertThat(firstJob(lab.job("A").release(EVENING).test("A1", "acid", 60, 30)))
        .isEqualTo(EVENING + 30);
  }

  @Test
  void anExpiredMountedRunSparesNoSetup() {
    TinyLab lab = new TinyLab().family("acid", null, 89).mounted("M1", "acid", -60);

    assertThat(firstJob(lab.job("A").test("A1", "acid", 60, 30))).isEqualTo(90);
  }

  @Test
  void aChangeoverMayBeShorterThanTheSetup() {
    TinyLab lab = new TinyLab().lastFamily("M1", "base").changeover("base", "acid", 10);

    assertThat(firstJob(lab.job("A").test("A1", "acid", 60, 30))).isEqualTo(40);
  }

  @Test
  void aChangeoverFromAFamilyThatNeverRunsSavesNothing() {
    TinyLab lab = new TinyLab().machines("M1").changeover("base", "acid", 10);

    assertThat(firstJob(lab.job("A").test("A1", "acid", 60, 30))).isEqualTo(90);
  }

  @Test
  void aPinThatStatesAFactEndsWhenItSaysWhateverTheRelease() {
    TinyLab lab = office().job("A").release(500).test("A1", "acid", 60, 30).pin("M1", -25, -20);

    assertThat(firstJob(lab)).isEqualTo(10);
  }

  @Test
  void aJobWaitsForTheColumnOfWorkUnderWay() {
    TinyLab lab = new TinyLab().machines("M1", "M2").column("C", 1);
    lab.family("acid", "C", null).family("base", "C", null).job("A").test("A1", "acid", 60, 30);

    assertThat(firstJob(lab.job("B").test("B1", "base", 10, 500).pin("M2", -10, 0))).isEqualTo(590);
  }

  @Test
  void theOperationsOfOneJobQueueForTheirOnlyMachine() {
    TinyLab lab = office().job("A").test("A1", "acid", 60, 30).test("A2", "base", 60, 30);

    assertThat(firstJob(lab)).isEqualTo(180);
  }

  @Test
  void marksOnlyTheJobsThatMissTheirDateAtBest() {
    TinyLab lab = office().job("A").due(90).test("A1", "acid", 60, 30);
    lab.job("B").due(89).test("B1", "base", 60, 30);
    lab.job("C").deadline(89).test("C1", "salt", 60, 30);
    EarliestCompletions earliest = EarliestCompletions.of(Lab.of(lab.build()));

    assertThat(IntStream.range(0, 3).filter(earliest::lateInEveryPlan)).containsExactly(1, 2);
  }

  private static TinyLab office() {
    return new TinyLab().machines("M1").officeHours(null, 0);
  }

  private static int firstJob(TinyLab lab) {
    return EarliestCompletions.of(Lab.of(lab.build())).minute(0);
  }
}
