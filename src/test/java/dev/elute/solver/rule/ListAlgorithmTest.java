package dev.elute.solver.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.solver.Algorithm;
import dev.elute.solver.SolveOptions;
import dev.elute.testing.TinyLab;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListAlgorithmTest {
  private static SolveOptions by(String rule) {
    return SolveOptions.defaults().withAlgorithm(Algorithm.named(rule));
  }

  /** Each machine's sequence, with a bar between machines. */
  private static String plan(TinyLab tiny, SolveOptions options) {
    Lab lab = Lab.of(tiny.build());
    Plan plan = ListAlgorithm.plan(lab, options);
    return IntStream.range(0, lab.machineCount)
        .mapToObj(
            machine ->
                Arrays.stream(plan.sequence[machine], 0, plan.length[machine])
                    .mapToObj(operation -> lab.tasks.get(operation).id())
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("|"));
  }

  private static TinyLab threeJobs() {
    return new TinyLab()
        .machines("M1")
        .job("A")
        .due(500)
        .test("A", "acid", 0, 10)
        .job("B")
        .due(10)
        .test("B", "acid", 0, 30)
        .job("C")
        .due(20)
        .test("C", "acid", 0, 20);
  }

  /** Both are late. A is shorter, but B needs no setup. */
  private static TinyLab shortOrMounted() {
    return new TinyLab()
        .mounted("M1", "acid", 0)
        .job("A")
        .due(0)
        .test("A", "base", 60, 20)
        .job("B")
        .due(0)
        .test("B", "acid", 60, 30);
  }

  @Test
  void eddTakesTheEarliestDueDate() {
    assertThat(plan(threeJobs(), by("edd"))).isEqualTo("BCA");
  }

  @Test
  void sptTakesTheShortestProcessing() {
    assertThat(plan(threeJobs(), by("spt"))).isEqualTo("ACB");
  }

  @Test
  void atcTakesTheShortestOfTheUrgentAndLooksAsFarAheadAsK1Says() {
    // With k1 = 10: A has e^(−490 / 200) / 10 = 0.009, B 1 / 30 and C 1 / 20. With 100, A has
    // 0.078.
    assertThat(plan(threeJobs(), by("atc"))).isEqualTo("CBA");
    assertThat(plan(threeJobs(), by("atc").withRuleParameters(100, 1, 10))).isEqualTo("ACB");
  }

  @Test
  void atcsAvoidsASetupAsMuchAsK2Says() {
    // A has e^(−1 / k2) / 20 and B has 1 / 30, which are equal at k2 = 2.47.
    assertThat(plan(shortOrMounted(), by("atcs").withRuleParameters(10, 2.4, 10))).isEqualTo("BA");
    assertThat(plan(shortOrMounted(), by("atcs").withRuleParameters(10, 2.5, 10))).isEqualTo("AB");
  }

  @Test
  void atcoeeAlsoAvoidsWaitingWhichAtcsCannotSee() {
    TinyLab lab =
        new TinyLab()
            .machines("M1")
            .job("A")
            .release(100)
            .due(0)
            .test("A", "acid", 0, 20)
            .job("B")
            .due(0)
            .test("B", "acid", 0, 30);
    assertThat(plan(lab, by("atcs"))).isEqualTo("AB");
    assertThat(plan(lab, by("atcoee"))).isEqualTo("BA");
  }

  @Test
  void atcoeefPrefersTheOperationWithFewerMachines() {
    TinyLab lab =
        new TinyLab()
            .machines("M1", "M2")
            .job("A")
            .due(0)
            .test("A", "acid", 0, 100)
            .job("B")
            .due(0)
            .test("B", "acid", 0, 101, "M1");
    assertThat(plan(lab, by("atcoee"))).isEqualTo("AB|");
    assertThat(plan(lab, by("atcoeef"))).isEqualTo("B|A");
  }

  @Test
  void lfmLfoGivesTheLeastLoadedMachineItsLeastFlexibleOperation() {
    // M1's average load is 100 + 15 and M2's is 10 + 15, so M2 goes first and stays the lighter.
    TinyLab lab =
        new TinyLab()
            .machines("M1", "M2")
            .job("A")
            .due(10)
            .test("A", "acid", 0, 30)
            .job("B")
            .due(20)
            .test("B", "acid", 0, 100, "M1")
            .job("C")
            .due(30)
            .test("C", "acid", 0, 10, "M2");
    assertThat(plan(lab, by("lfm-lfo"))).isEqualTo("B|CA");
  }

  @Test
  void lfmLfoBreaksTiesByDueDate() {
    assertThat(plan(threeJobs(), by("lfm-lfo"))).isEqualTo("BCA");
  }

  @Test
  void theMachineThatIsFreeFirstGoesNext() {
    assertThat(plan(threeJobs().machines("M2"), by("edd"))).isEqualTo("B|CA");
  }

  @Test
  void aWeightMultipliesTheIndex() {
    assertThat(plan(shortOrMounted(), by("atc"))).isEqualTo("AB");
    assertThat(plan(shortOrMounted().weight(2), by("atc"))).isEqualTo("BA");
  }

  @Test
  void randomReachesEveryOrderAndASeedFixesOne() {
    List<String> orders =
        IntStream.range(0, 60)
            .mapToObj(seed -> plan(threeJobs(), by("random").withSeed(seed)))
            .toList();
    assertThat(Set.copyOf(orders)).hasSize(6);
    assertThat(plan(threeJobs(), by("random").withSeed(7))).isEqualTo(orders.get(7));
  }
}
