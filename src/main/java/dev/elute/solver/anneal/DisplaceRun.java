package dev.elute.solver.anneal;

import dev.elute.timing.Lab;

/** Puts a run, or a part of one, in the place of another, which goes somewhere else. */
final class DisplaceRun extends Move {

  private final Block mover;
  private final Block displaced;
  private final Placer placer;

  DisplaceRun(LabWalker walker) {
    super(walker);
    mover = new Block(board);
    displaced = new Block(board);
    placer = new Placer(walker);
  }

  @Override
  boolean propose(int operation) {
    int partner = placer.operationNear(dice.pick(lab.eligible[operation]), timing.end(operation));
    if (partner == Lab.NONE
        || mover.partOfRun(operation, dice).overlaps(displaced.partOfRun(partner, dice))) {
      return false;
    }
    placer.anywhere(displaced, partner);
    mover.lift(displaced.machine);
    mover.addCarried(displaced.vacate(edit));
    mover.vacate(edit);
    return true;
  }
}
