package dev.elute.solver.anneal;

/** Two runs of a family trade one operation each, which takes its place there by urgency. */
final class TradeOperations extends Move {

  private final Block one;
  private final Block other;
  private boolean sameLength;

  TradeOperations(LabWalker walker) {
    super(walker);
    one = new Block(board);
    other = new Block(board);
  }

  @Override
  boolean propose(int operation) {
    int peer = board.pickPeer(operation, 6, dice);
    if (one.run(operation).overlaps(other.run(peer))
        || !lab.isEligible(operation, other.machine)
        || !lab.isEligible(peer, one.machine)) {
      return false;
    }
    sameLength = lab.processingMinutes[operation] == lab.processingMinutes[peer];
    one.replace(operation, peer, edit);
    other.replace(peer, operation, edit);
    return true;
  }

  /** A trade that shifts no work opens no way to a better plan, so it has to pay at once. */
  @Override
  double heat() {
    return sameLength ? TIDYING_HEAT : 1;
  }
}
