package dev.elute.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PairedDifferenceTest {

  @Test
  void theMarginIsTTimesTheStandardErrorOfTheDifferences() {
    // Differences -1, 0, 1, 2, 3: variance 2.5, and t at 1% with 4 degrees of freedom is 4.604.
    PairedDifference difference =
        PairedDifference.of(new double[] {5, 4, 3, 2, 1}, new double[] {4, 4, 4, 4, 4});
    assertThat(difference.lead()).isEqualTo(1);
    assertThat(difference.margin()).isCloseTo(4.604 * Math.sqrt(2.5 / 5), within(0.001));
    assertThat(List.of(difference.wins(), difference.ties(), difference.losses()))
        .containsExactly(3, 1, 1);
    assertThat(difference.verdict()).isEqualTo("no clear difference");
  }

  @Test
  void aSteadyLeadIsClearHoweverMuchProblemsDiffer() {
    double[] lower = {1, 100, 10_000};
    double[] higher = {2, 101, 10_001};
    assertThat(PairedDifference.of(lower, higher).verdict()).isEqualTo("ahead");
    assertThat(PairedDifference.of(higher, lower).verdict()).isEqualTo("behind");
  }
}
