package dev.elute.solver.move;

import dev.elute.domain.LabSolution;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The endless random moves of some mechanisms from a solution as it stands now. Each mechanism that
 * has a move is equally likely, and where none has, there is no next move. It reads the times only
 * when it is made, so a rejected move need not be retimed before the next is drawn.
 */
public final class Neighbourhood implements Iterator<BlockSwap> {

  private final List<MechanismDraw> draws = new ArrayList<>();
  private final Random random;
  private @Nullable BlockSwap upcoming;

  public Neighbourhood(
      LabSolution solution, List<Mechanism> mechanisms, Lateness lateness, Random random) {
    this.random = random;
    Items items = new Items(solution, lateness);
    for (Mechanism mechanism : mechanisms) {
      draws.add(new MechanismDraw(mechanism, items));
    }
  }

  @Override
  public boolean hasNext() {
    while (upcoming == null && !draws.isEmpty()) {
      int drawn = random.nextInt(draws.size());
      upcoming = draws.get(drawn).next(random);
      if (upcoming == null) {
        draws.remove(drawn);
      }
    }
    return upcoming != null;
  }

  @Override
  public BlockSwap next() {
    if (!hasNext()) {
      throw new NoSuchElementException("no late item can move");
    }
    BlockSwap move = Objects.requireNonNull(upcoming);
    upcoming = null;
    return move;
  }
}
