package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import dev.elute.timing.Timing;

/** One kind of random change. An instance belongs to one thread. */
abstract class Move {

  /**
   * The heat of moves that only reorder a family's operations. At full heat they would keep every
   * run in disorder, and the noise would drown the differences between arrangements of runs.
   */
  static final double TIDYING_HEAT = 0.05;

  final Board board;
  final Lab lab;
  final Timing timing;
  final Dice dice;
  final Edit edit;
  final Decisions decisions;

  Move(LabWalker walker) {
    board = walker.board;
    lab = board.lab;
    timing = board.timing;
    dice = walker.dice;
    edit = walker.edit;
    decisions = walker.decisions;
  }

  /**
   * Writes a change around the operation into the edit or the decisions; false where it finds none.
   */
  abstract boolean propose(int operation);

  /** The share of the temperature at which this kind of move is accepted. */
  double heat() {
    return 1;
  }
}
