package dev.elute.timing;

import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Operators;
import dev.elute.problem.Problem;
import dev.elute.problem.WeeklyWindow;
import java.util.List;

/** How many operators are in at each minute from the plan's start. Safe to share among threads. */
public final class OperatorCalendar {

  /** The head count of a window that states none. */
  public static final int UNLIMITED = 1_000_000_000;

  private static final int FIRST_SPAN = 6 * 7 * 24 * 60;

  private final Problem problem;
  private final Minutes minutes;
  private final boolean alwaysOpen;

  // Replaced by a longer table on demand. A table is immutable, so a stale read is harmless.
  private ShiftTable table;

  OperatorCalendar(Problem problem, Minutes minutes) {
    this.problem = problem;
    this.minutes = minutes;
    alwaysOpen = problem.operators().weekly() == null && problem.operators().closed().isEmpty();
    table = new ShiftTable(problem, minutes, FIRST_SPAN);
  }

  /** The first minute from {@code time}, which is 0 or more, with an operator in. */
  public int nextOpen(int time) {
    return alwaysOpen || time >= Minutes.HORIZON ? time : covering(time).nextOpen(time);
  }

  /** The head count at a time that is 0 or more. */
  public int operatorsAt(int time) {
    return time >= Minutes.HORIZON ? UNLIMITED : covering(time).operatorsAt(time);
  }

  /** The head count is the same from {@code time} until at least this later minute. */
  public int nextChange(int time) {
    return time >= Minutes.HORIZON ? Minutes.NEVER : covering(time).nextChange(time);
  }

  /** Whether every launch can start at once. */
  public boolean neverHoldsUp() {
    return alwaysOpen && !limitsLaunches();
  }

  /** Whether a launch can ever have to wait for an operator who is in but busy. */
  boolean limitsLaunches() {
    Operators operators = problem.operators();
    boolean counted = false;
    List<WeeklyWindow> weekly = operators.weekly();
    if (weekly != null) {
      for (WeeklyWindow window : weekly) {
        counted |= window.count() != null;
      }
    }
    for (ExtraWindow window : operators.extra()) {
      counted |= window.count() != null;
    }
    return counted && operators.launchMinutes() > 0;
  }

  private ShiftTable covering(int time) {
    ShiftTable known = table;
    return time < known.knownUntil ? known : extendPast(time);
  }

  private synchronized ShiftTable extendPast(int time) {
    while (time >= table.knownUntil) {
      table = new ShiftTable(problem, minutes, Math.min(Minutes.HORIZON, 4 * table.span));
    }
    return table;
  }
}
