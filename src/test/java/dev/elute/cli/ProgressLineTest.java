package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void redrawsOneLineAndWipesIt() {
    StringWriter screen = new StringWriter();
    try (ProgressLine line = new ProgressLine(new PrintWriter(screen), 10.0)) {
      line.show("tardiness 5 min");
      line.draw();
    }
    assertThat(screen.toString())
        .contains("of 10.0 s: tardiness 5 min")
        .doesNotContain("\n")
        .endsWith(" \r");
  }
}
