package dev.elute.solver.anneal;

/** Frees an operation, or all from it on, from holding back and from starting a new run. */
final class Loosen extends Move {

  Loosen(LabWalker walker) {
    super(walker);
  }

  @Override
  boolean propose(int operation) {
    int machine = timing.machine(operation);
    int from = timing.position(operation);
    int to = dice.percent(50) ? from + 1 : board.plan.length[machine];
    boolean keepRuns = dice.percent(25);
    for (int position = from; position < to; position++) {
      int freed = board.operationAt(machine, position);
      decisions.set(freed, keepRuns && board.plan.newRun[freed], 0);
    }
    return true;
  }
}
