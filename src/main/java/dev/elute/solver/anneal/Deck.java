package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How likely each kind of move is. The more a lab gains from batching, the more it moves runs. */
final class Deck {

  private Deck() {}

  static Move[] of(LabWalker walker) {
    Lab lab = walker.board.lab;
    double runs = walker.board.kin.batching;
    double stretches = 1 - runs;
    boolean oneMachine = lab.machineCount == 1;
    List<Move> deck = new ArrayList<>();
    add(deck, runs * 30, new JoinRun(walker));
    add(deck, runs * 20, new RelocateRun(walker));
    add(deck, runs * 20, new SwapRuns(walker));
    add(deck, runs * 10, new DisplaceRun(walker));
    add(deck, runs * 8, new TradeOperations(walker));
    add(deck, runs * 4, new Relocate(walker));
    add(deck, runs * 4, new Swap(walker));
    add(deck, oneMachine ? 0 : 4 + stretches * 20, new SwapTails(walker));
    add(deck, stretches * (oneMachine ? 8 : 75), new SwapStretches(walker));
    add(deck, stretches * (oneMachine ? 85 : 15), new ShiftStretch(walker));
    // In a small lab, one launch held back can decide the result.
    double deciding = Math.min(12, 100.0 / walker.board.kin.free.length);
    add(deck, deciding, new GiveWay(walker));
    add(deck, deciding, new Loosen(walker));
    if (!lab.former.isEmpty()) {
      add(deck, 8, new Restore(walker));
      add(deck, 4, new Loosen(walker));
    }
    return deck.toArray(new Move[0]);
  }

  private static void add(List<Move> deck, double copies, Move move) {
    deck.addAll(Collections.nCopies((int) Math.ceil(copies), move));
  }
}
