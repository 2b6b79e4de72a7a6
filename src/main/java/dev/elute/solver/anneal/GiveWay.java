package dev.elute.solver.anneal;

/**
 * Holds a launch back, or ends a run early, so that a run that waits gets the column or operator.
 */
final class GiveWay extends Move {

  GiveWay(LabWalker walker) {
    super(walker);
  }

  @Override
  boolean propose(int operation) {
    int machine = timing.machine(operation);
    int position = board.runFrom[operation];
    int opener = board.operationAt(machine, position);
    int machineFree =
        position == 0
            ? lab.pins.freeAt(machine)
            : timing.end(board.operationAt(machine, position - 1));
    int ready = lab.calendar.nextOpen(Math.max(machineFree, lab.release[opener]));
    if (timing.begin(opener) <= ready) {
      // Without a wait, a new run can still pay: it is launched before the old one expires at
      // night.
      decisions.set(operation, true, board.plan.notBefore[operation]);
      return dice.percent(20);
    }
    int rival =
        dice.pick(
            lab.launchMinutes > 0 && dice.percent(50) ? board.kin.free : board.kin.column[opener]);
    if (timing.machine(rival) == machine || timing.begin(rival) >= timing.begin(opener)) {
      return false;
    }
    if (dice.percent(50)) {
      rival = board.operationAt(timing.machine(rival), board.runFrom[rival]);
    }
    decisions.set(rival, !timing.hasSetup(rival), ready + 1);
    return true;
  }

  /** A decision that gains nothing now would only be in the way of later moves. */
  @Override
  double heat() {
    return 0;
  }
}
