package dev.elute.solver.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How likely each kind of move is. */
final class Deck {

  private Deck() {}

  static Move[] of(Walker walker) {
    List<Move> deck = new ArrayList<>();
    add(deck, Knob.of("join", 30), new JoinRun(walker));
    add(deck, Knob.of("relrun", 20), new RelocateRun(walker));
    add(deck, Knob.of("swaprun", 20), new SwapRuns(walker));
    add(deck, Knob.of("displace", 10), new DisplaceRun(walker));
    add(deck, Knob.of("tails", 4), new SwapTails(walker));
    add(deck, Knob.of("rel", 4), new Relocate(walker));
    add(deck, Knob.of("swap", 4), new Swap(walker));
    add(deck, Knob.of("trade", 8), new TradeOperations(walker));
    add(deck, Knob.of("give", 1), new GiveWay(walker));
    add(deck, Knob.of("loosen", 1), new Loosen(walker));
    if (!walker.board.lab.former.isEmpty()) {
      add(deck, 8, new Restore(walker));
      add(deck, 4, new Loosen(walker));
    }
    return deck.toArray(new Move[0]);
  }

  private static void add(List<Move> deck, double copies, Move move) {
    deck.addAll(Collections.nCopies((int) copies, move));
  }
}
