package dev.elute.cli;

import dev.elute.experiment.Experiment;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** An experiment's progress: redrawn on a terminal, and one line for each twentieth in a log. */
final class ProgressBar implements Experiment.Progress, AutoCloseable {
  private static final int CELLS = 20;

  private final PrintWriter stream;
  private final boolean redraws;
  private final LongSupplier nanoClock;
  private long startNanos;
  private int doneAtStart = -1;
  private int shownCells = -1;

  ProgressBar(PrintWriter stream, boolean redraws, LongSupplier nanoClock) {
    this.stream = stream;
    this.redraws = redraws;
    this.nanoClock = nanoClock;
  }

  @Override
  public void advanced(int done, int total) {
    if (doneAtStart < 0) {
      doneAtStart = done;
      startNanos = nanoClock.getAsLong();
    }
    int cells = CELLS * done / total;
    String bar = "[" + "#".repeat(cells) + "-".repeat(CELLS - cells) + "] ";
    String line = bar + done + " of " + total + " solves" + remark(done, total);
    if (redraws) {
      stream.printf("\r%-70s", line);
    } else if (cells != shownCells) {
      stream.println(line);
    }
    stream.flush();
    shownCells = cells;
  }

  @Override
  public void close() {
    if (redraws && shownCells >= 0) {
      stream.println();
    }
  }

  private String remark(int done, int total) {
    if (done == doneAtStart) {
      return done == 0 ? "" : ", kept from an earlier run";
    }
    double secondsEach = (nanoClock.getAsLong() - startNanos) / 1e9 / (done - doneAtStart);
    long left = Math.round(secondsEach * (total - done));
    return done == total
        ? ""
        : ", about " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
  }
}
