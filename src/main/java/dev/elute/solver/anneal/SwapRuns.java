package dev.elute.solver.anneal;

import dev.elute.timing.Lab;

/** Exchanges two runs, or parts or series of runs, that take place at about the same time. */
final class SwapRuns extends Move {

  private static final int GROW_PERCENT = 20;

  private final Block one;
  private final Block other;
  private final Placer placer;

  SwapRuns(LabWalker walker) {
    super(walker);
    one = new Block(board);
    other = new Block(board);
    placer = new Placer(walker);
  }

  @Override
  boolean propose(int operation) {
    int partner = placer.operationNear(dice.pick(lab.eligible[operation]), timing.end(operation));
    if (partner == Lab.NONE || !lab.isEligible(partner, timing.machine(operation))) {
      return false;
    }
    one.partOfRun(operation, dice);
    other.partOfRun(partner, dice);
    while (dice.percent(GROW_PERCENT)) {
      (dice.percent(50) ? one : other).grow(dice.percent(50));
    }
    if (one.overlaps(other)) {
      return false;
    }
    one.lift(other.machine);
    other.lift(one.machine);
    other.addCarried(one.vacate(edit));
    one.addCarried(other.vacate(edit));
    return true;
  }
}
