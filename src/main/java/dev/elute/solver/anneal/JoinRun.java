package dev.elute.solver.anneal;

/**
 * Moves a run, or the end of it that faces another run of its family, into that run. To make room,
 * a second such move may leave the machine that the first one loads.
 */
final class JoinRun extends Move {

  private final Block block;
  private final Block host;
  private final int chain = (int) Knob.of("chain", 25);
  private final int whole = (int) Knob.of("jwhole", 15);
  private final int single = (int) Knob.of("jsingle", 15);
  private final double size = Knob.of("jsize", 1.5);

  JoinRun(Walker walker) {
    super(walker);
    block = new Block(board);
    host = new Block(board);
  }

  @Override
  boolean propose(int operation) {
    if (!join(operation)) {
      return false;
    }
    if (dice.percent(chain)) {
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
    if (shape < single) {
      block.single(operation);
    } else if (shape >= single + whole) {
      int count = Math.min(block.to - block.from, 1 + (int) (size * dice.exponential()));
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
