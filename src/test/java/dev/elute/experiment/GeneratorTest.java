package dev.elute.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Column;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Job;
import dev.elute.problem.Problem;
import dev.elute.problem.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class GeneratorTest {

  private static final Problem BIG = new Generator(4000, 2000, 75, 4).generate(1);

  @Test
  void aSeedGivesOneProblem() {
    Generator generator = new Generator(70, 10, 50, 4);
    assertThat(generator.generate(3)).isEqualTo(generator.generate(3));
    assertThat(generator.generate(3).jobs()).isNotEqualTo(generator.generate(4).jobs());
  }

  @Test
  void jobsOfOneRoutingHaveTheSameTests() {
    Set<List<List<Object>>> routings = new HashSet<>();
    for (Job job : new Generator(500, 10, 50, 4).generate(1).jobs()) {
      routings.add(
          job.operations().stream()
              .map(test -> List.<Object>of(test.family(), test.setupMinutes(), test.machines()))
              .toList());
    }
    assertThat(routings).hasSize(10);
  }

  @Test
  void aJobHasOneToThreeOperationsAndTwoOnAverage() {
    var sizes = BIG.jobs().stream().mapToInt(job -> job.operations().size()).summaryStatistics();
    assertThat(List.of(sizes.getMin(), sizes.getMax())).containsExactly(1, 3);
    assertThat(sizes.getAverage()).isCloseTo(2, within(0.06));
  }

  @Test
  void theSetupIsItsShareOfTwoToTwentyFourHours() {
    for (Task task : BIG.tasks()) {
      int total = task.setupMinutes() + task.processingMinutes();
      assertThat(total).isBetween(120, 1440);
      assertThat((double) task.setupMinutes()).isCloseTo(0.75 * total, within(0.5));
    }
  }

  @Test
  void releasesSpanEightDaysBeforeTheStartToFiveAfter() {
    DoubleSummaryStatistics days =
        BIG.jobs().stream()
            .mapToDouble(job -> days(BIG.start(), job.release()))
            .summaryStatistics();
    assertThat(days.getMin()).isBetween(-8.0, -7.9);
    assertThat(days.getMax()).isBetween(4.9, 5.0);
  }

  @Test
  void leadTimesAreTenDaysGiveOrTakeOne() {
    SummaryStatistics lead = new SummaryStatistics();
    BIG.jobs().forEach(job -> lead.addValue(days(job.release(), job.due())));
    assertThat(lead.getMean()).isCloseTo(10, within(0.05));
    assertThat(lead.getStandardDeviation()).isCloseTo(1, within(0.05));
  }

  @Test
  void eligibleMachinesScatterAroundTheirMean() {
    SummaryStatistics counts = new SummaryStatistics();
    BIG.tasks().forEach(task -> counts.addValue(task.machines().size()));
    assertThat(counts.getMean()).isCloseTo(4, within(0.05));
    // Rounding to whole machines widens 0.5 to 0.57.
    assertThat(counts.getStandardDeviation()).isCloseTo(0.57, within(0.04));
  }

  @Test
  void aMeanOfAllMachinesMakesEveryMachineEligible() {
    assertThat(new Generator(70, 20, 50, 10).generate(1).tasks())
        .allMatch(task -> task.machines().size() == 10);
  }

  @Test
  void theMostUsedColumnsHaveTheMostUnits() {
    Map<String, Long> uses =
        BIG.tasks().stream().collect(Collectors.groupingBy(Task::family, Collectors.counting()));
    List<Integer> counts =
        BIG.columns().stream()
            .sorted(Comparator.comparing(column -> -uses.get(column.id().replace('C', 'F'))))
            .map(Column::count)
            .toList();
    assertThat(counts).containsExactly(3, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void aLargerLabKeepsTheSharesOfColumnUnits() {
    Problem problem = new Generator(1400, 200, 50, 4, 100, 200).generate(1);
    assertThat(problem.machines()).hasSize(100);
    assertThat(
            problem.columns().stream()
                .collect(Collectors.groupingBy(Column::count, Collectors.counting())))
        .isEqualTo(Map.of(3, 20L, 2, 60L, 1, 120L));
  }

  @Test
  void everyBadSettingIsNamed() {
    assertThatThrownBy(() -> new Generator(-1, 0, 100, 11))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "jobs:", "routings:", "setup-share:", "eligible: must be from 1 to 10, not 11");
  }

  @Test
  void theDemoProblemsAreTheGeneratorsOwn() throws IOException {
    Map<String, Problem> demos =
        Map.of(
            "small", new Generator(20, 6, 50, 2, 3, 5).generate(12),
            "normal", new Generator(70, 20, 50, 4).generate(11),
            "busy", new Generator(140, 20, 50, 4).generate(3));
    for (Map.Entry<String, Problem> demo : demos.entrySet()) {
      Problem stored =
          ProblemJson.read(Files.readAllBytes(Path.of("data", demo.getKey() + ".json")));
      assertThat(stored).isEqualTo(demo.getValue().withName(stored.name()));
    }
  }

  private static double days(Instant from, Instant to) {
    return Duration.between(from, to).toMinutes() / 1440.0;
  }
}
