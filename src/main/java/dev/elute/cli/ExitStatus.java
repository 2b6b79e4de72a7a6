package dev.elute.cli;

import dev.elute.schedule.Schedule;

/** What a command tells the script that ran it. */
final class ExitStatus {
  static final int DONE = 0;
  static final int OUR_FAULT = 1;
  static final int BAD_INPUT = 2;

  /** A schedule that misses a deadline, or that fails {@code check}. */
  static final int BAD_SCHEDULE = 3;

  private ExitStatus() {}

  static int of(Schedule schedule) {
    return schedule.feasible() ? DONE : BAD_SCHEDULE;
  }
}
