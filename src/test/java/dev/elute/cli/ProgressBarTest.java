package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter text = new StringWriter();
  private long seconds;

  @Test
  void theTimeLeftCountsOnlyThisRunsSolves() {
    try (ProgressBar bar = bar(false)) {
      bar.advanced(50, 100);
      seconds = 20;
      bar.advanced(60, 100);
    }
    assertThat(text.toString().lines())
        .containsExactly(
            "[##########----------] 50 of 100 solves, kept from an earlier run",
            "[############--------] 60 of 100 solves, about 80 s left");
  }

  @Test
  void aLogGetsALineForEachTwentieth() {
    try (ProgressBar bar = bar(false)) {
      IntStream.rangeClosed(0, 1000).forEach(done -> bar.advanced(done, 1000));
    }
    assertThat(text.toString().lines()).hasSize(21);
  }

  @Test
  void aTerminalGetsOneRedrawnLine() {
    try (ProgressBar bar = bar(true)) {
      IntStream.rangeClosed(0, 3).forEach(done -> bar.advanced(done, 3));
    }
    assertThat(text.toString()).containsOnlyOnce("\n").contains("\r[####################] 3 of 3");
  }

  private ProgressBar bar(boolean redraws) {
    return new ProgressBar(new PrintWriter(text), redraws, () -> TimeUnit.SECONDS.toNanos(seconds));
  }
}
