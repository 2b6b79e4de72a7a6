package dev.elute.solver.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PrioritiesTest {
  private static final Priorities RULES = new Priorities(10, 2, 5, 100, 60);

  /** A slack of 750 − 50 − 200 = 500 minutes, and an effectiveness of 50 / (400 − 200) = 0.25. */
  private static final Candidate EARLY = new Candidate(50, 750, 200, 90, 400, 0.4);

  private static void expect(double logarithm, double index) {
    assertThat(Math.exp(logarithm)).isCloseTo(index, within(1e-7));
  }

  @Test
  void atcDiscountsSlack() {
    // e^(−500 / 1,000) / 50
    expect(RULES.logAtc(EARLY), 0.0121306);
  }

  @Test
  void atcOfALateOperationIsOneOverItsProcessing() {
    expect(RULES.logAtc(new Candidate(50, 100, 200, 90, 400, 0.4)), 0.02);
  }

  @Test
  void atcsPenalisesTheSetup() {
    // ATC × e^(−90 / 120)
    expect(RULES.logAtcs(EARLY), 0.0057301);
  }

  @Test
  void atcsWithoutASetupIsAtc() {
    expect(RULES.logAtcs(new Candidate(50, 750, 200, 0, 250, 0.4)), 0.0121306);
  }

  @Test
  void atcoeeRewardsEffectiveness() {
    // ATC × e^(0.25 / 2)
    expect(RULES.logAtcoee(EARLY), 0.0137458);
  }

  @Test
  void atcoeefPenalisesFlexibility() {
    // ATCOEE × e^(−0.4 / 5)
    expect(RULES.logAtcoeef(EARLY), 0.0126890);
  }

  @Test
  void distantDueDatesAreStillToldApart() {
    assertThat(RULES.logAtc(new Candidate(50, 9_000_000, 0, 0, 50, 1)))
        .isGreaterThan(RULES.logAtc(new Candidate(50, 9_000_001, 0, 0, 50, 1)));
  }
}
