package dev.elute.solver.anneal;

import dev.elute.timing.Plan;
import dev.elute.timing.Timing;

/**
 * A proposed change of {@code newRun} and {@code notBefore}, written into the plan until undone.
 */
final class Decisions {

  private final Board board;
  private final int[] operations;
  private final boolean[] formerNewRun;
  private final int[] formerNotBefore;
  private int count;

  Decisions(Board board) {
    this.board = board;
    operations = new int[2 * board.lab.operationCount];
    formerNewRun = new boolean[operations.length];
    formerNotBefore = new int[operations.length];
  }

  boolean isEmpty() {
    return count == 0;
  }

  void set(int operation, boolean newRun, int notBefore) {
    Plan plan = board.plan;
    if (plan.newRun[operation] != newRun || plan.notBefore[operation] != notBefore) {
      operations[count] = operation;
      formerNewRun[count] = plan.newRun[operation];
      formerNotBefore[count++] = plan.notBefore[operation];
      plan.newRun[operation] = newRun;
      plan.notBefore[operation] = notBefore;
    }
  }

  /**
   * Tells the timing, once the edit is applied. Where that moved an operation, it has told already.
   */
  void announce() {
    Timing timing = board.timing;
    for (int index = 0; index < count; index++) {
      int operation = operations[index];
      int machine = timing.machine(operation);
      if (timing.position(operation) <= timing.retimedFrom(machine)) {
        timing.changed(machine, timing.position(operation), operation);
      }
    }
  }

  void keep() {
    count = 0;
  }

  void undo() {
    while (count > 0) {
      count--;
      board.plan.newRun[operations[count]] = formerNewRun[count];
      board.plan.notBefore[operations[count]] = formerNotBefore[count];
    }
  }
}
