package dev.elute.schedule;

import static dev.elute.testing.TinyLab.assignment;
import static dev.elute.testing.TinyLab.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Fault;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.Problem;
import dev.elute.problem.WeeklyWindow;
import dev.elute.testing.TinyLab;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule at its boundary: the last schedule that keeps it, and the first that breaks it. */
class CheckerTest {
  private static final int CLOSING = 600;
  private static final int DAY = 1440;

  private final TinyLab lab = new TinyLab().machines("M1", "M2");

  /** Setups take 10 minutes and processing 20. */
  private TinyLab job(String id, String family, String... eligible) {
    return lab.job("job-" + id).test(id, family, 10, 20, eligible);
  }

  private static Assignment setUp(String operation, String machine, int begin) {
    return assignment(operation, machine, begin, begin + 10, begin + 30);
  }

  private static Assignment goOn(String operation, String machine, int start) {
    return assignment(operation, machine, null, start, start + 20);
  }

  private static String faults(Problem problem, Assignment... assignments) {
    return Checker.check(problem, List.of(assignments)).faults().stream()
        .map(Fault::toString)
        .collect(Collectors.joining("\n"));
  }

  private String faults(Assignment... assignments) {
    return faults(lab.build(), assignments);
  }

  @Test
  void everyOperationRunsOnceOnAMachineOfTheLab() {
    job("a", "acid");
    job("b", "acid");
    assertThat(faults(setUp("a", "M9", 0), setUp("a", "M1", 0), setUp("x", "M2", 0)).lines())
        .containsExactly(
            "a: is on M9, a machine that the lab does not have",
            "a: is scheduled more than once",
            "x: is not an operation of the problem",
            "b: is not scheduled");
  }

  @Test
  void anOperationRunsUncut() {
    job("a", "acid");
    assertThat(faults(assignment("a", "M1", 0, 10, 31)))
        .isEqualTo("a: runs for 21 minutes, but takes 20");
  }

  @Test
  void anOperationRunsOnAnEligibleMachine() {
    job("a", "acid", "M2");
    assertThat(faults(setUp("a", "M2", 0))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0))).contains("not eligible");
  }

  @Test
  void aMachineDoesOneThingAtATime() {
    job("a", "acid");
    job("b", "base");
    assertThat(faults(setUp("b", "M1", 30), setUp("a", "M1", 0))).isEmpty();
    assertThat(faults(setUp("b", "M1", 29), setUp("a", "M1", 0)))
        .isEqualTo(
            "b: begins on M1 at Mon 2027-01-04 08:29, while a runs there until Mon 2027-01-04 08:30");
  }

  @Test
  void onlyARunOfItsFamilySparesASetup() {
    job("a", "acid");
    job("b", "acid");
    job("c", "base");
    assertThat(faults(setUp("a", "M1", 0), goOn("b", "M1", 500), goOn("c", "M1", 520)))
        .isEqualTo("c: has no setup, and M1 is not in a run of base");
  }

  @Test
  void processingStartsWhenTheSetupEnds() {
    job("a", "acid");
    assertThat(faults(assignment("a", "M1", 0, 11, 31))).contains("setup of 11 minutes");
    assertThat(faults(assignment("a", "M1", 12, 11, 31))).contains("starts before its setup");
  }

  @Test
  void nothingBeginsBeforeTheRelease() {
    job("a", "acid").release(60);
    assertThat(faults(setUp("a", "M1", 60))).isEmpty();
    assertThat(faults(setUp("a", "M1", 59))).contains("before its release");
  }

  @Test
  void nothingBeginsBeforeThePlan() {
    job("a", "acid").release(-60);
    assertThat(faults(setUp("a", "M1", -1))).contains("before the plan's start");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, CLOSING - 1, DAY})
  void aSetupMayBeginAtAnyMinuteOfAWindow(int begin) {
    job("a", "acid").officeHours(null, 0);
    assertThat(faults(setUp("a", "M1", begin))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {CLOSING, DAY - 1, 5 * DAY})
  void noSetupBeginsOutsideTheWindows(int begin) {
    job("a", "acid").officeHours(null, 0);
    assertThat(faults(setUp("a", "M1", begin))).contains("no operator is in");
  }

  @Test
  void aNightShiftEndsByTheClockOfTheNextDay() {
    WeeklyWindow night =
        new WeeklyWindow(List.of(DayOfWeek.MONDAY), LocalTime.of(22, 0), LocalTime.of(6, 0), null);
    Problem problem =
        job("a", "acid")
            .build()
            .withOperators(new Operators(List.of(night), List.of(), List.of(), 0));
    assertThat(faults(problem, setUp("a", "M1", DAY - 121))).isEmpty();
    assertThat(faults(problem, setUp("a", "M1", DAY - 120))).contains("no operator is in");
  }

  @Test
  void extraHoursHoldOnAClosedDay() {
    Operators hours =
        new Operators(
            null,
            List.of(new Period(at(0), at(DAY))),
            List.of(new ExtraWindow(at(60), at(120), 1)),
            0);
    Problem problem = job("a", "acid").build().withOperators(hours);
    assertThat(faults(problem, setUp("a", "M1", 60))).isEmpty();
    assertThat(faults(problem, setUp("a", "M1", 59))).contains("no operator is in");
  }

  @Test
  void aRunHoldsItsColumnThroughIdleGaps() {
    lab.column("C18", 1).family("acid", "C18", null).family("base", "C18", null);
    job("a", "acid");
    job("b", "base");
    job("c", "acid");
    assertThat(faults(setUp("a", "M1", 0), setUp("b", "M2", 30), setUp("c", "M1", 60))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0), setUp("b", "M2", 30), goOn("c", "M1", 60)))
        .isEqualTo("b: 2 runs hold a column C18 at Mon 2027-01-04 08:30, but the lab owns 1");
  }

  @Test
  void totalsFollowTheLastOperationOfEachJob() {
    job("a", "acid").test("b", "acid", 10, 20).due(40).deadline(45).weight(3);
    job("c", "acid").due(30);
    assertThat(
            Checker.check(
                lab.build(),
                List.of(goOn("b", "M1", 30), setUp("a", "M1", 0), setUp("c", "M2", 0))))
        .isEqualTo(new Verdict(List.of(), 10, 30, 5, 2));
  }

  @Test
  void claimedTotalsMustBeTrue() {
    Problem problem = job("a", "acid").due(0).deadline(29).build();
    List<Assignment> assignments = List.of(setUp("a", "M1", 0));
    assertThat(Checker.check(problem, new Schedule(assignments, false, 30, 30, 0, null)).valid())
        .isTrue();
    assertThat(Checker.check(problem, new Schedule(assignments, true, 29, 31, 0, null)).faults())
        .extracting(Fault::place)
        .containsExactly("totalTardinessMinutes", "weightedTardinessMinutes", "feasible");
  }

  @Test
  void downtimeMayNotFallInARunsIdleGap() {
    job("a", "acid").down("M1", 30, 60);
    job("b", "acid");
    assertThat(faults(setUp("a", "M1", 0), setUp("b", "M1", 60))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0), goOn("b", "M1", 60))).contains("overlaps the downtime");
  }

  @Test
  void aShortDowntimeDoesNotHideTheLongOneAroundIt() {
    job("a", "acid").down("M1", 0, 500).down("M1", 10, 20);
    assertThat(faults(setUp("a", "M1", 100))).contains("overlaps the downtime");
  }

  @Test
  void aMountedFamilySparesTheSetupButALastFamilyDoesNot() {
    job("a", "acid").mounted("M1", "acid", 0).lastFamily("M2", "acid").officeHours(1, 30);
    assertThat(faults(goOn("a", "M1", CLOSING))).isEmpty();
    assertThat(faults(goOn("a", "M2", CLOSING))).contains("has no setup");
  }

  @Test
  void aMountedRunHoldsItsColumnOnlyIfItGoesOn() {
    lab.column("C18", 1).family("acid", "C18", null).mounted("M1", "acid", -60);
    job("a", "acid");
    job("b", "acid");
    assertThat(faults(setUp("a", "M2", 0), setUp("b", "M1", 100))).isEmpty();
    assertThat(faults(setUp("a", "M2", 0), goOn("b", "M1", 100))).contains("2 runs hold");
  }

  @Test
  void aChangeoverReplacesTheSetup() {
    job("a", "acid").lastFamily("M1", "base").changeover("base", "acid", 4);
    assertThat(faults(assignment("a", "M1", 0, 4, 24))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0))).contains("needs one of 4");
  }

  @Test
  void aRunExpiresCountingFromTheEndOfItsSetup() {
    lab.family("acid", null, 100);
    job("a", "acid");
    job("b", "acid");
    assertThat(faults(setUp("a", "M1", 0), goOn("b", "M1", 90))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0), goOn("b", "M1", 91))).contains("run expires");
  }

  @Test
  void aMountedRunExpiresCountingFromMountedSince() {
    lab.family("acid", null, 100).mounted("M1", "acid", -80);
    job("a", "acid");
    assertThat(faults(goOn("a", "M1", 0))).isEmpty();
    assertThat(faults(goOn("a", "M1", 1))).contains("run expires");
  }

  @Test
  void aLaunchTakesAnOperator() {
    job("a", "acid").officeHours(1, 15);
    job("b", "base");
    assertThat(faults(setUp("a", "M1", 0), setUp("b", "M2", 15))).isEmpty();
    assertThat(faults(setUp("a", "M1", 0), setUp("b", "M2", 14)))
        .startsWith("b:")
        .contains("2 launches are under way with 1 operator in");
  }

  @Test
  void theCountsOfOverlappingWindowsAddUp() {
    job("a", "acid").officeHours(1, 15);
    Problem problem = job("b", "base").build();
    Operators two =
        new Operators(
            problem.operators().weekly(), List.of(), List.of(new ExtraWindow(at(0), at(1), 1)), 15);
    assertThat(faults(problem.withOperators(two), setUp("a", "M1", 0), setUp("b", "M2", 0)))
        .isEmpty();
  }

  @Test
  void aPinHoldsMachineAndTimes() {
    job("a", "acid").pin("M1", 60, 70);
    assertThat(faults(setUp("a", "M1", 60))).isEmpty();
    assertThat(faults(setUp("a", "M2", 60))).contains("left its pin");
    assertThat(faults(setUp("a", "M1", 61))).contains("left its pin");
  }

  @Test
  void aPinInThePastIsAFactThatStillTakesItsOperator() {
    job("a", "acid", "M2").release(100).pin("M1", -1, 2).officeHours(1, 15);
    job("b", "base");
    assertThat(faults(assignment("a", "M1", -1, 2, 22), setUp("b", "M2", 14))).isEmpty();
    assertThat(faults(assignment("a", "M1", -1, 2, 22), setUp("b", "M2", 13)))
        .startsWith("b:")
        .contains("2 launches");
  }

  @Test
  void aPinInTheFutureObeysEveryRule() {
    job("a", "acid", "M2").pin("M1", 0, 10);
    assertThat(faults(setUp("a", "M1", 0))).contains("not eligible");
  }
}
