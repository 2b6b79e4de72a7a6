package dev.elute.cli;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal, redrawn while work goes on and wiped when it ends. */
final class ProgressLine implements AutoCloseable {
  private static final long REDRAW_MILLIS = 200;

  /** A line that wraps cannot be redrawn. */
  private static final int WIDEST = 79;

  private final PrintWriter terminal;
  private final long startNanos = System.nanoTime();
  private final String limit;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> redrawing;
  private volatile String news = "starting";
  private int width;
  private boolean closed;

  /** Check {@link StandardStreams#isTerminal} first. */
  ProgressLine(PrintWriter terminal, @Nullable Double limitSeconds) {
    this.terminal = terminal;
    limit = limitSeconds == null ? "" : " of " + Summary.seconds(Math.round(1000 * limitSeconds));
    redrawing =
        clock.scheduleWithFixedDelay(
            this::draw, REDRAW_MILLIS, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
  }

  void show(String latestNews) {
    news = latestNews;
  }

  synchronized void draw() {
    if (!closed) {
      long millis = (System.nanoTime() - startNanos) / 1_000_000;
      overwrite(Summary.seconds(millis) + limit + ": " + news + " (Ctrl-C stops)");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    redrawing.cancel(false);
    clock.shutdown();
    if (width > 0) {
      // The terminal may have echoed ^C after the line.
      terminal.print("\r" + " ".repeat(Math.min(WIDEST, width + 2)) + "\r");
      terminal.flush();
    }
  }

  private void overwrite(String text) {
    String line = text.substring(0, Math.min(WIDEST, text.length()));
    width = Math.max(width, line.length());
    terminal.print("\r" + line + " ".repeat(width - line.length()));
    terminal.flush();
  }
}
