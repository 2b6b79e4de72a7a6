package dev.elute.solver.anneal;

/** Moves one operation next to another of its family. */
final class Relocate extends Move {

  Relocate(LabWalker walker) {
    super(walker);
  }

  @Override
  boolean propose(int operation) {
    int peer = board.pickPeer(operation, dice.percent(50) ? 4 : 40, dice);
    int machine = timing.machine(peer);
    if (peer == operation || !lab.isEligible(operation, machine)) {
      return false;
    }
    int position = timing.position(peer) + dice.below(2);
    edit.splice(
        timing.machine(operation), timing.position(operation), timing.position(operation) + 1);
    edit.splice(machine, position, position).add(operation);
    return true;
  }

  @Override
  double heat() {
    return TIDYING_HEAT;
  }
}
