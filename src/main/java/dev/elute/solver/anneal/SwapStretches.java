package dev.elute.solver.anneal;

/**
 * Exchanges a few consecutive operations for a few others, or for none, whatever their runs. It
 * serves labs in which setups matter little, or families are too small to form runs.
 */
final class SwapStretches extends Move {

  private static final int FAR_PERCENT = 30;
  private static final int DRIFT_PERCENT = 20;

  private static final int[] OWN_SIZES = {1, 1, 1, 1, 1, 2, 2, 3};
  private static final int[] OTHER_SIZES = {0, 0, 1, 1, 1, 1, 1, 2};

  private final Block one;
  private final Block other;
  private final double step;

  SwapStretches(LabWalker walker) {
    super(walker);
    one = new Block(board);
    other = new Block(board);
    step = board.kin.step;
  }

  @Override
  boolean propose(int operation) {
    int target = dice.pick(lab.eligible[operation]);
    one.single(operation);
    one.to = Math.min(board.plan.length[one.machine], one.from + dice.pick(OWN_SIZES));
    boolean isFar = target == one.machine || dice.percent(FAR_PERCENT);
    int from =
        board.positionAt(target, timing.start(operation) + dice.spread(isFar ? 6 * step : step));
    other.span(target, from, Math.min(board.plan.length[target], from + dice.pick(OTHER_SIZES)));
    if (one.overlaps(other) || !one.lift(target) || !other.lift(one.machine)) {
      return false;
    }
    other.addCarried(vacateAndDrift(one));
    one.addCarried(vacateAndDrift(other));
    return true;
  }

  /** What comes in often fits better a few places from what goes out. */
  private Edit vacateAndDrift(Block block) {
    block.vacate(edit);
    if (dice.percent(DRIFT_PERCENT)) {
      int places = 1 + (int) (1.5 * dice.exponential());
      int position =
          dice.percent(50)
              ? Math.max(0, block.from - places)
              : Math.min(board.plan.length[block.machine], block.to + places);
      edit.splice(block.machine, position, position);
    }
    return edit;
  }
}
