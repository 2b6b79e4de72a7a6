package dev.elute.solver.anneal;

/**
 * Moves a run, or the end of it that faces another run of its family, into that run. To make room,
 * a second such move may leave the machine that the first one loads.
 */
final class JoinRun extends Move {

  private static final int CHAIN_PERCENT = 25;
  private static final int SINGLE_PERCENT = 15;
  private static final int WHOLE_PERCENT = 15;
  private static final double MEAN_EXTRA_OPERATIONS = 1.5;

  private final Block block;
  private final Block host;

  JoinRun(LabWalker walker) {
    super(walker);
    block = new Block(board);
    host = new Block(board);
  }

  @Override
  boolean propose(int operation) {
    if (!join(operation)) {
      return false;
    }
    if (dice.percent(CHAIN_PERCENT)) {
      int evicted =
          board.operationAt(
              host.machine, dice.below(Math.min(board.plan.length[host.machine], host.to + 4)));
      return join(evicted);
    }
    return true;
  }

  private boolean join(int operation) {
    block.run(operation);
    if (!host.otherRunFor(operation, block, dice)) {
      return false;
    }
    int shape = dice.below(100);
    if (shape < SINGLE_PERCENT) {
      block.single(operation);
    } else if (shape >= SINGLE_PERCENT + WHOLE_PERCENT) {
      int count =
          Math.min(block.to - block.from, 1 + (int) (MEAN_EXTRA_OPERATIONS * dice.exponential()));
      boolean hostIsLater = host.end() > block.end();
      boolean hostIsEarlier = host.begin() < block.begin();
      if (hostIsLater == hostIsEarlier ? dice.percent(50) : hostIsLater) {
        block.from = block.to - count;
      } else {
        block.head(count);
      }
    }
    block.lift(host.machine);
    block.mergeInto(host, edit);
    block.vacate(edit);
    return block.carriedCount > 0;
  }
}
