package dev.elute.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Checker;
import dev.elute.schedule.Verdict;
import dev.elute.testing.RandomLabs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TimingTest {

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("labs", 100));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyPlanGetsTimesThatTheCheckerAcceptsAtTheSameCost(int seed) {
    Problem problem = RandomLabs.allRules(seed);
    Lab lab = Lab.of(problem);
    Random random = new Random(seed);
    Timing timing = new Timing(lab);

    for (int round = 0; round < 5; round++) {
      Verdict verdict =
          Checker.check(problem, timing.time(RandomPlans.of(lab, random)).assignments());
      assertThat(verdict.faults()).isEmpty();
      assertThat(timing.cost().weightedTardiness()).isEqualTo(verdict.weightedTardinessMinutes());
      assertThat(timing.cost().minutesPastDeadline()).isEqualTo(verdict.minutesPastDeadline());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWarmStartGivesBackTheTimesOfTheEarlierPlan(int seed) {
    Problem problem = RandomLabs.allRules(seed);
    Lab lab = Lab.of(problem);
    List<Assignment> earlier =
        new Timing(lab).time(RandomPlans.of(lab, new Random(seed))).assignments();

    Lab again = Lab.of(problem, earlier, true);

    assertThat(new Timing(again).time(WarmStart.of(again, earlier)).assignments())
        .isEqualTo(earlier);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBuiltPlanKeepsTheTimesThatItsBuilderPromised(int seed) {
    Lab lab = Lab.of(RandomLabs.allRules(seed));
    Random random = new Random(seed);
    PlanBuilder builder = new PlanBuilder(lab);
    int[] promised = new int[lab.operationCount];
    lab.pins.slots().forEach(slot -> promised[slot.operation()] = slot.end());
    for (int operation = 0; operation < lab.operationCount; operation++) {
      if (!lab.pins.isPinned(operation)) {
        int machine = lab.eligible[operation][random.nextInt(lab.eligible[operation].length)];
        promised[operation] = builder.probe(operation, machine);
        builder.append(operation, machine);
      }
    }

    Timing timing = new Timing(lab).time(builder.plan());

    assertThat(IntStream.range(0, lab.operationCount).map(timing::end).toArray())
        .isEqualTo(promised);
  }
}
