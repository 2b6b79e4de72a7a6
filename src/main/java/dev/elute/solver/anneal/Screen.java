package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;
import java.util.Arrays;

/**
 * Estimates an edit on its own machines alone, as if no run had to wait for a column, an operator,
 * downtime or expiry. That is optimistic and several times cheaper than timing it, so most bad
 * moves end here.
 */
final class Screen {

  private final Board board;
  private final Lab lab;
  private final int[] weightOf;

  // The machine that is being walked.
  private int time;
  private int family;
  private int runFamily;

  // Over the edit so far.
  private long newTardiness;
  private long oldTardiness;
  private long setupChange;
  private long endChange;

  Screen(Board board) {
    this.board = board;
    lab = board.lab;
    weightOf = new int[lab.operationCount];
    Arrays.setAll(weightOf, operation -> lab.weight[lab.jobOf[operation]]);
  }

  /** Whether the edit may raise the energy by no more than the threshold. */
  boolean passes(Edit edit, Energy energy, double threshold) {
    Timing timing = board.timing;
    newTardiness = 0;
    oldTardiness = 0;
    setupChange = 0;
    endChange = 0;
    long machineChange = 0;
    for (int slot = 0; slot < edit.machineCount; slot++) {
      int machine = edit.machines[slot];
      if (lab.pins.liesAhead(machine)) {
        return true;
      }
      int[] old = board.plan.sequence[machine];
      int length = board.plan.length[machine];
      int first = edit.firstChange[slot];
      if (first == 0) {
        time = Math.max(0, lab.pins.freeAt(machine));
        family = lab.pins.lastFamily(machine);
        runFamily = lab.pins.inRun(machine) ? family : Lab.NONE;
      } else {
        time = timing.end(old[first - 1]);
        family = lab.familyOf[old[first - 1]];
        runFamily = family;
      }
      int tail = edit.tailFrom[slot];
      walk(edit.drafts[slot], first, edit.sameFrom[slot], false);
      if (walk(old, tail, length, true)) {
        machineChange += time - (length == 0 ? 0 : timing.end(old[length - 1]));
      }
    }
    double change =
        newTardiness
            - oldTardiness
            + energy.perSetupMinute() * setupChange
            + energy.perEndMinute() * endChange
            + energy.perMachineMinute() * machineChange;
    return change <= threshold;
  }

  /** Returns false where it stopped early, since the rest of a tail keeps its times. */
  private boolean walk(int[] sequence, int from, int to, boolean isTail) {
    Timing timing = board.timing;
    Plan plan = board.plan;
    int now = time;
    long tardiness = 0;
    long ends = 0;
    int position = from;
    for (; position < to; position++) {
      int operation = sequence[position];
      int oldEnd = timing.end(operation);
      now = Math.max(now, Math.max(lab.release[operation], plan.notBefore[operation]));
      if (lab.familyOf[operation] != runFamily || plan.newRun[operation]) {
        int setup = lab.setupAfter(family, operation);
        now = lab.calendar.nextOpen(now) + setup;
        setupChange += setup;
        family = lab.familyOf[operation];
        runFamily = family;
      }
      setupChange -= timing.start(operation) - timing.begin(operation);
      now += lab.processingMinutes[operation];
      int free = board.freeUntil[operation];
      tardiness += (long) weightOf[operation] * (Math.max(now, free) - Math.max(oldEnd, free));
      ends += now - oldEnd;
      if (isTail && now == oldEnd) {
        break;
      }
    }
    time = now;
    newTardiness += tardiness;
    endChange += ends;
    return position == to;
  }
}
