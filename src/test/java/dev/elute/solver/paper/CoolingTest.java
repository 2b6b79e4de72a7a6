package dev.elute.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CoolingTest {
  private static final double UNLUCKY = 0.999_999;

  /** After a descent whose neighbours varied by 100 minutes on average. */
  private static Cooling heated(double factor, long maxIterations) {
    Cooling cooling = new Cooling(factor, maxIterations);
    offer(cooling, 50, -50);
    offer(cooling, 50, 150);
    return cooling;
  }

  private static void offer(Cooling cooling, int times, double change) {
    for (int time = 0; time < times; time++) {
      cooling.accepts(change, UNLUCKY);
    }
  }

  @Test
  void theFirstHundredIterationsOnlyDescend() {
    Cooling cooling = new Cooling(0.95, 15_000);
    assertThat(cooling.accepts(-1, UNLUCKY)).isTrue();
    offer(cooling, 98, 100);
    assertThat(cooling.accepts(1, 0)).isFalse();
    assertThat(cooling.accepts(1, 0)).isTrue();
  }

  @Test
  void aMeanVariationIsFirstAcceptedFourTimesInFive() {
    Cooling cooling = heated(0.95, 15_000);
    assertThat(cooling.temperature()).isCloseTo(448.142, within(0.001));
    assertThat(cooling.accepts(100, 0.799)).isTrue();
    assertThat(cooling.accepts(100, 0.801)).isFalse();
  }

  @Test
  void aPlateauEndsAfter400Iterations() {
    Cooling cooling = heated(0.95, 15_000);
    double first = cooling.temperature();
    offer(cooling, 399, 100);
    assertThat(cooling.temperature()).isEqualTo(first);
    offer(cooling, 1, 100);
    assertThat(cooling.temperature()).isEqualTo(0.95 * first);
  }

  @Test
  void aPlateauEndsAfter80Acceptances() {
    Cooling cooling = heated(0.98, 15_000);
    double first = cooling.temperature();
    offer(cooling, 79, -1);
    assertThat(cooling.temperature()).isEqualTo(first);
    offer(cooling, 1, -1);
    assertThat(cooling.temperature()).isEqualTo(0.98 * first);
  }

  @Test
  void threePlateausInARowWithoutAnAcceptanceEndIt() {
    Cooling cooling = heated(0.95, 15_000);
    offer(cooling, 800, 100);
    offer(cooling, 1, -1);
    offer(cooling, 399 + 1_199, 100);
    assertThat(cooling.isOver()).isFalse();
    offer(cooling, 1, 100);
    assertThat(cooling.isOver()).isTrue();
  }

  @Test
  void acceptancesThatChangeNothingDoNotPutOffTheEnd() {
    Cooling cooling = heated(0.95, 15_000);
    offer(cooling, 240, 0);
    assertThat(cooling.isOver()).isTrue();
  }

  @Test
  void theCapOnIterationsEndsIt() {
    Cooling cooling = heated(0.95, 15_000);
    offer(cooling, 14_899, -1);
    assertThat(cooling.isOver()).isFalse();
    offer(cooling, 1, -1);
    assertThat(cooling.isOver()).isTrue();
  }
}
