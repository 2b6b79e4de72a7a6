package dev.elute.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressTest {

  @Test
  void aLongHistoryIsThinnedButKeepsItsEnds() {
    Progress progress = Progress.first(figures(1_000));
    for (int step = 1; step <= 1_000; step++) {
      progress = progress.after(step).withPlan(figures(1_000 - step));
    }
    assertThat(progress.history())
        .hasSize(Progress.MAX_POINTS)
        .startsWith(new Progress.Point(0, 1_000))
        .endsWith(new Progress.Point(1_000, 0));
  }

  @Test
  void aPlanOfEqualTardinessIsANewRevisionButNoNewPoint() {
    Progress progress = Progress.first(figures(5)).after(10).withPlan(figures(5));
    assertThat(progress.revision()).isEqualTo(2);
    assertThat(progress.history()).hasSize(1);
  }

  private static Figures figures(long tardiness) {
    return new Figures(null, true, false, 1, tardiness, tardiness, 0);
  }
}
