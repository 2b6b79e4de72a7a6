package dev.elute.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnovaTest {

  /** Montgomery, Design and Analysis of Experiments, example 5.1: hours of battery life. */
  private static final List<Integer> BATTERY_LIFE =
      List.of(
          130, 155, 74, 180, 34, 40, 80, 75, 20, 70, 82, 58, 150, 188, 159, 126, 136, 122, 106, 115,
          25, 70, 58, 45, 138, 110, 168, 160, 174, 120, 150, 139, 96, 104, 82, 60);

  private static Anova<Integer> batteries(int count) {
    return new Anova<>(
        IntStream.range(0, count).boxed().toList(),
        List.of(
            new Anova.Factor<>("material", row -> row / 12),
            new Anova.Factor<>("temperature", row -> row / 4 % 3)),
        BATTERY_LIFE::get);
  }

  @Test
  void matchesTheTextbookSumsOfSquares() {
    Anova<Integer> anova = batteries(36);
    assertThat(terms(anova).mapToDouble(Anova.Term::sumOfSquares).toArray())
        .containsExactly(new double[] {10_683.72, 39_118.72, 9_613.78}, within(0.005));
    assertThat(anova.residualSumOfSquares()).isCloseTo(18_230.75, within(0.005));
  }

  @Test
  void matchesTheTextbookFTests() {
    Anova<Integer> anova = batteries(36);
    assertThat(terms(anova).map(Anova.Term::freedom)).containsExactly(2, 2, 4);
    assertThat(anova.residualFreedom()).isEqualTo(27);
    assertThat(terms(anova).mapToDouble(anova::fisher).toArray())
        .containsExactly(new double[] {7.91, 28.97, 3.56}, within(0.005));
  }

  @Test
  void thresholdsAreThoseOfATableOfFAtOnePercent() {
    Anova<Integer> anova = batteries(36);
    assertThat(terms(anova).mapToDouble(anova::threshold).toArray())
        .containsExactly(new double[] {5.49, 5.49, 4.11}, within(0.005));
  }

  @Test
  void recoversPlantedEffectsAndLeavesAThreeWayInteractionInTheResidual() {
    List<List<Integer>> signs =
        IntStream.range(0, 8)
            .mapToObj(bits -> List.of(bits % 2 * 2 - 1, bits / 2 % 2 * 2 - 1, bits / 4 * 2 - 1))
            .toList();
    Anova<List<Integer>> anova =
        new Anova<>(
            signs,
            IntStream.range(0, 3)
                .mapToObj(
                    index -> new Anova.Factor<List<Integer>>("" + index, row -> row.get(index)))
                .toList(),
            row ->
                10
                    + 3 * row.get(0)
                    - 2 * row.get(1) * row.get(2)
                    + 0.5 * row.get(0) * row.get(1) * row.get(2));
    assertThat(anova.grandMean()).isEqualTo(10);
    assertThat(terms(anova).map(Anova.Term::largestEffect)).containsExactly(3., 0., 0., 0., 0., 2.);
    assertThat(anova.interactions().get(2).effect(1, -1)).isEqualTo(2);
    assertThat(anova.residualSumOfSquares()).isEqualTo(8 * 0.25);
  }

  @Test
  void refusesAnUnbalancedDesign() {
    assertThatThrownBy(() -> batteries(35)).hasMessageContaining("not balanced");
  }

  private static Stream<Anova.Term> terms(Anova<?> anova) {
    return Stream.concat(anova.mainEffects().stream(), anova.interactions().stream());
  }
}
