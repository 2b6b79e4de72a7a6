package dev.elute.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.Checker;
import dev.elute.schedule.Schedule;
import dev.elute.testing.Dice;
import dev.elute.testing.RandomLabs;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way of planning against the independent checker, with all rules in force at once. */
class AllRulesTest {
  private static final SolveOptions QUICK =
      SolveOptions.defaults().withThreads(1).withIterations(400L);

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theCheckerRefusesNoSchedule(Algorithm algorithm) {
    boolean quick =
        algorithm.kind() == Algorithm.Kind.DEFAULT || algorithm.kind() == Algorithm.Kind.RULE;
    int labs = quick ? 30 : 6;
    long firstSeed = algorithm.id().hashCode();
    for (long seed = firstSeed; seed < firstSeed + labs; seed++) {
      Problem problem = RandomLabs.allRules(seed);
      Schedule schedule = new Solve(problem, QUICK.withAlgorithm(algorithm).withSeed(seed)).run();
      assertThat(Checker.check(problem, schedule).faults()).as("seed " + seed).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyPartOfAValidScheduleIsAcceptedAsPins(long seed) {
    Problem problem = RandomLabs.allRules(seed);
    Dice dice = new Dice(seed);
    List<Assignment> held =
        new Solve(problem, QUICK)
            .run().assignments().stream().filter(unused -> dice.percent(40)).toList();
    Map<String, Pin> pins =
        held.stream()
            .collect(
                Collectors.toMap(
                    Assignment::operation,
                    test -> new Pin(test.machine(), test.setupStart(), test.start())));
    Problem pinned =
        problem.withJobs(
            problem.jobs().stream()
                .map(
                    job ->
                        job.withOperations(
                            job.operations().stream()
                                .map(test -> test.withPin(pins.getOrDefault(test.id(), test.pin())))
                                .toList()))
                .toList());
    Schedule schedule = new Solve(pinned, QUICK).run();
    assertThat(schedule.assignments()).containsAll(held);
    assertThat(Checker.check(pinned, schedule).faults()).isEmpty();
  }
}
