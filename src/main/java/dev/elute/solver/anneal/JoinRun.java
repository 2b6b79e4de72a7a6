package dev.elute.solver.anneal;

/** Moves a run, or a part of one, into another run of its family. */
final class JoinRun extends Move {

  private final Block block;
  private final Placer placer;

  JoinRun(Walker walker) {
    super(walker);
    block = new Block(board);
    placer = new Placer(walker);
  }

  @Override
  boolean propose(int operation) {
    if (!placer.join(block.partOfRun(operation, dice), operation)) {
      return false;
    }
    block.vacate(edit);
    return true;
  }
}
