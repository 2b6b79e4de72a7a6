package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import dev.elute.timing.Minutes;

/** Finds a new place for a block: in a run of its family, or as a run of its own. */
final class Placer {

  private static final int SPLIT_RUN_PERCENT = 5;
  private static final int AIM_AT_DUE_PERCENT = 25;

  private final Board board;
  private final Dice dice;
  private final Edit edit;
  private final Block host;
  private final double reach;

  Placer(LabWalker walker) {
    board = walker.board;
    dice = walker.dice;
    edit = walker.edit;
    host = new Block(board);
    reach = 4 * board.kin.step;
  }

  /**
   * Lifts the block and merges it into another run of the operation's family. Does not vacate it.
   */
  private boolean join(Block block, int operation) {
    if (!host.otherRunFor(operation, block, dice)) {
      return false;
    }
    block.lift(host.machine);
    block.mergeInto(host, edit);
    return true;
  }

  /** Lifts the block and puts it on one of the operation's machines. Does not vacate it. */
  void standAlone(Block block, int operation) {
    int machine = dice.pick(board.lab.eligible[operation]);
    int time = block.begin();
    if (dice.percent(AIM_AT_DUE_PERCENT)) {
      // Where the operation would just be on time.
      int slack =
          Math.min(board.lab.due[board.lab.jobOf[operation]], Minutes.HORIZON)
              - board.timing.end(operation);
      time += slack;
    }
    time += dice.spread(reach);
    int position =
        dice.percent(SPLIT_RUN_PERCENT)
            ? board.positionAt(machine, time)
            : board.gapNear(machine, time);
    if (machine == block.machine && position >= block.from && position <= block.to) {
      // It would stay where it is, so it jumps over its neighbour instead.
      host.span(machine, block.from, block.to).grow(dice.percent(50));
      position = host.from < block.from ? host.from : host.to;
    }
    block.lift(machine);
    block.addCarried(edit.splice(machine, position, position));
  }

  void anywhere(Block block, int operation) {
    if (dice.percent(50) || !join(block, operation)) {
      standAlone(block, operation);
    }
  }

  /** An operation that runs on a machine at about a time, or {@link Lab#NONE} where it has none. */
  int operationNear(int machine, int time) {
    int length = board.plan.length[machine];
    if (length == 0) {
      return Lab.NONE;
    }
    int position = board.positionAt(machine, time + dice.spread(reach / 2));
    return board.operationAt(machine, Math.min(length - 1, position));
  }
}
