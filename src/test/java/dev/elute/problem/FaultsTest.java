package dev.elute.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest {
  private final Faults faults = new Faults();

  @Test
  void aFaultHidesThoseAtAndBelowItsPathOnly() {
    for (String path : List.of("jobs[1]", "jobs[1]", "jobs[1].id", "jobs[10]", "jobs")) {
      faults.add(path, "wrong");
    }
    assertThat(faults.toList())
        .extracting(Fault::place)
        .containsExactly("jobs[1]", "jobs[10]", "jobs");
  }

  @Test
  void saysWhenThereAreTooManyToList() {
    for (int index = 0; index < 2 * Faults.MOST_LISTED; index++) {
      faults.add("jobs[" + index + "]", "wrong");
    }
    assertThat(faults.toList())
        .hasSize(Faults.MOST_LISTED + 1)
        .last()
        .asString()
        .contains("more faults");
  }
}
