package dev.elute.solver.anneal;

/**
 * Exchanges what two machines do from about one time on: to the end, or up to a later time. Where
 * the tails cannot change machines, it tries the heads, which comes to the same.
 */
final class SwapTails extends Move {

  private final Block one;
  private final Block other;
  private final int betweenRunsPercent;
  private final double step;

  SwapTails(LabWalker walker) {
    super(walker);
    one = new Block(board);
    other = new Block(board);
    betweenRunsPercent = (int) (80 * board.kin.batching);
    step = board.kin.step;
  }

  @Override
  boolean propose(int operation) {
    int machine = timing.machine(operation);
    int target = dice.pick(lab.eligible[operation]);
    if (target == machine) {
      return false;
    }
    boolean betweenRuns = dice.percent(betweenRunsPercent);
    int cut = betweenRuns ? board.runFrom[operation] : timing.position(operation);
    int otherCut = matchingCut(board.operationAt(machine, cut), target, betweenRuns);
    one.span(machine, cut, board.plan.length[machine]);
    other.span(target, otherCut, board.plan.length[target]);
    int end = timing.position(operation) + 1 + (int) (4 * dice.exponential());
    if (end < one.to && !betweenRuns && dice.percent(50)) {
      one.to = end;
      other.to = Math.max(otherCut, matchingCut(board.operationAt(machine, end), target, false));
    }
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

  /** A position on the target at about the time at which an operation begins. */
  private int matchingCut(int operation, int target, boolean betweenRuns) {
    int time = timing.begin(operation);
    return betweenRuns
        ? board.gapNear(target, time)
        : board.positionAt(target, time + (int) (step / 2) + dice.spread(step / 4));
  }
}
