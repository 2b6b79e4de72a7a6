package dev.elute.solver.anneal;

/** Exchanges all that two machines do from about one time on, or up to it. */
final class SwapTails extends Move {

  private final Block one;
  private final Block other;

  SwapTails(Walker walker) {
    super(walker);
    one = new Block(board);
    other = new Block(board);
  }

  @Override
  boolean propose(int operation) {
    int machine = timing.machine(operation);
    int target = dice.pick(lab.eligible[operation]);
    if (target == machine) {
      return false;
    }
    boolean betweenRuns = dice.percent(80);
    int cut = betweenRuns ? board.runFrom[operation] : timing.position(operation);
    int time = timing.begin(board.operationAt(machine, cut));
    int otherCut = betweenRuns ? board.gapNear(target, time) : board.positionAt(target, time);
    one.span(machine, cut, board.plan.length[machine]);
    other.span(target, otherCut, board.plan.length[target]);
    if (!one.lift(target) || !other.lift(machine)) {
      one.span(machine, 0, cut);
      other.span(target, 0, otherCut);
      if (!one.lift(target) || !other.lift(machine)) {
        return false;
      }
    }
    other.addCarried(one.vacate(edit));
    one.addCarried(other.vacate(edit));
    return true;
  }
}
