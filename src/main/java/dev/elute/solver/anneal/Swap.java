package dev.elute.solver.anneal;

/** Exchanges two operations of one family. */
final class Swap extends Move {

  Swap(LabWalker walker) {
    super(walker);
  }

  @Override
  boolean propose(int operation) {
    int peer = board.pickPeer(operation, dice.percent(50) ? 4 : 40, dice);
    int machine = timing.machine(operation);
    int peerMachine = timing.machine(peer);
    if (peer == operation
        || !lab.isEligible(operation, peerMachine)
        || !lab.isEligible(peer, machine)) {
      return false;
    }
    edit.splice(machine, timing.position(operation), timing.position(operation) + 1).add(peer);
    edit.splice(peerMachine, timing.position(peer), timing.position(peer) + 1).add(operation);
    return true;
  }

  @Override
  double heat() {
    return TIDYING_HEAT;
  }
}
