package dev.elute.solver.anneal;

import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;

/** The annealing loop for any lab: draw a move, screen it, time it, and keep or undo it. */
final class LabWalker implements Walker {

  final Board board;
  final Dice dice;
  final Edit edit;
  final Decisions decisions;
  private final Best best;

  /** Each kind of move, as many times as it is likely. */
  private final Move[] deck;

  private final Screen screen;

  LabWalker(Lab lab, Kin kin, Dice dice, Best best) {
    this.dice = dice;
    this.best = best;
    board = new Board(lab, kin);

    edit = new Edit(board);
    decisions = new Decisions(board);
    screen = new Screen(board);

    deck = Deck.of(this);
  }

  @Override
  public void load(Plan plan) {
    board.load(plan);
    best.consider(board.plan, board.timing.kept);
  }

  @Override
  public void walk(Energy energy, int moves) {
    for (int count = 0; count < moves; count++) {
      Move move = deck[dice.below(deck.length)];
      edit.clear();
      boolean proposed = move.propose(board.pickOperation(dice));
      if (proposed) {
        attempt(energy, energy.temperature() * move.heat() * dice.exponential(), move.heat() > 0);
      }
      decisions.undo();
    }
  }

  @Override
  public void unload(Plan into) {
    into.copyFrom(board.plan);
  }

  private void attempt(Energy energy, double threshold, boolean mayTie) {
    Timing timing = board.timing;
    if (!edit.draft()) {
      edit.clear();
      if (decisions.isEmpty()) {
        return;
      }
    }
    boolean screenApplies = decisions.isEmpty() && timing.kept.minutesPastDeadline == 0;
    if (screenApplies && !screen.passes(edit, energy, threshold + unseenGain(energy))) {
      return;
    }
    long maxLoss = Long.MAX_VALUE;
    if (screenApplies) {
      maxLoss = (long) threshold;
      for (int slot = 0; slot < edit.machineCount; slot++) {
        maxLoss += board.tardinessOn(edit.machines[slot]);
      }
    }
    edit.apply(timing);
    decisions.announce();
    if (timing.retime(maxLoss)) {
      double change = energy.change(timing.kept, timing.trial);
      if (mayTie ? change <= threshold : change < 0) {
        board.keep();
        decisions.keep();
        best.consider(board.plan, timing.kept);
        return;
      }
    }
    timing.discard();
    edit.undo();
  }

  /**
   * The screen counts neither ends nor moved operations, so it grants what a good move gains there.
   */
  private double unseenGain(Energy energy) {
    long putBack = Math.min(3, board.timing.kept.movedOperations);
    return energy.perMovedOperation() * putBack
        + energy.perEndMinute() * Cost.PER_SETUP_MINUTE * 50;
  }
}
