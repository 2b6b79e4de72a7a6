package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.problem.InvalidInputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private final StringWriter printed = new StringWriter();
  private final Failures failures = new Failures(new PrintWriter(printed));

  @Test
  void badInputIsFoundUnderWhatWrapsIt() {
    assertThat(
            failures.report(
                new IllegalStateException(new InvalidInputException("start", "is missing"))))
        .isEqualTo(2);
    assertThat(printed.toString().strip()).isEqualTo("elute: start: is missing");
  }

  @Test
  void anythingElseIsOurFaultAndHasNoStackTrace() {
    assertThat(failures.report(new IllegalStateException("broken"))).isEqualTo(1);
    assertThat(printed.toString()).contains("fault in Elute", "broken").doesNotContain("\tat ");
  }

  @Test
  void lackOfMemoryNamesTheCure() {
    assertThat(failures.report(new OutOfMemoryError())).isEqualTo(1);
    assertThat(printed.toString()).contains("-Xmx");
  }
}
