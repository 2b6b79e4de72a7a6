package dev.elute.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.solver.Algorithm;
import dev.elute.solver.SolveOptions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DesignTest {

  @Test
  void theFullDesignHasTenProblemsOfSixteenTypesAtTwoLoads() {
    Map<Generator, Set<Long>> seedsByType =
        Design.of(Study.RULES, false, 0).trials().stream()
            .collect(
                Collectors.groupingBy(
                    Trial::type, Collectors.mapping(Trial::seed, Collectors.toSet())));
    assertThat(seedsByType).hasSize(32);
    assertThat(seedsByType.values()).allMatch(seeds -> seeds.size() == 10);
    assertThat(seedsByType.values().stream().flatMap(Set::stream)).doesNotHaveDuplicates();
  }

  @Test
  void bothExperimentsSolveTheSameProblemsAndAnotherSeedSolvesOthers() {
    assertThat(problems(Study.RULES, 0))
        .isEqualTo(problems(Study.ANNEALING, 0))
        .doesNotContainAnyElementsOf(problems(Study.RULES, 1));
  }

  @ParameterizedTest
  @EnumSource(Study.class)
  void noSolveDependsOnTheClockOrOnThreads(Study study) {
    for (Treatment treatment : study.treatments()) {
      SolveOptions options = treatment.options();
      assertThat(options.threads()).isEqualTo(1);
      if (options.algorithm().kind() != Algorithm.Kind.RULE) {
        assertThat(options.timeLimitSeconds()).as(treatment.label()).isNull();
      }
    }
  }

  @Test
  void theTwoExperimentsCoverEveryAlgorithm() {
    assertThat(
            Stream.of(Study.values())
                .flatMap(study -> study.treatments().stream())
                .map(treatment -> treatment.options().algorithm()))
        .contains(Algorithm.values());
  }

  @Test
  void aRuleLabelSpellsItsParameters() {
    Treatment rule = Treatment.rule(Algorithm.ATCOEEF, 10, 2, 5);
    assertThat(rule.label()).isEqualTo("atcoeef.10.2.5");
    assertThat(List.of(rule.options().k1(), rule.options().k2(), rule.options().k3()))
        .containsExactly(10., 2., 5.);
    assertThat(Treatment.rule(Algorithm.ATC).options().k1()).isEqualTo(1);
  }

  private static Set<String> problems(Study study, long seed) {
    return Design.of(study, false, seed).trials().stream()
        .map(trial -> trial.type().name(trial.seed()))
        .collect(Collectors.toSet());
  }
}
