package dev.elute.solver.anneal;

/** Moves a run, a part of one, or several, to another time or machine. */
final class RelocateRun extends Move {

  private final Block block;
  private final Placer placer;

  RelocateRun(LabWalker walker) {
    super(walker);
    block = new Block(board);
    placer = new Placer(walker);
  }

  @Override
  boolean propose(int operation) {
    block.partOfRun(operation, dice);
    while (dice.percent(10)) {
      block.grow(dice.percent(50));
    }
    placer.standAlone(block, operation);
    block.vacate(edit);
    return true;
  }
}
