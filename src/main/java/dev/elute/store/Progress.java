package dev.elute.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come.
 *
 * @param outcome null until it has ended
 * @param revision rises whenever the plan changes
 */
public record Progress(
    @Nullable Outcome outcome,
    @Nullable String error,
    long revision,
    long elapsedMillis,
    Figures figures,
    List<Point> history) {

  public static final int MAX_POINTS = 200;

  /** The weighted tardiness of the best plan after so much search. */
  public record Point(long millis, long weightedTardinessMinutes) {}

  public Progress {
    history = List.copyOf(history);
  }

  /** A search that has its first plan and has not begun. */
  public static Progress first(Figures figures) {
    return new Progress(
        null, null, 1, 0, figures, List.of(new Point(0, figures.weightedTardinessMinutes())));
  }

  public Progress after(long millis) {
    return new Progress(outcome, error, revision, millis, figures, history);
  }

  public Progress withPlan(Figures newFigures) {
    List<Point> points = new ArrayList<>(history);
    if (newFigures.weightedTardinessMinutes() != figures.weightedTardinessMinutes()) {
      points.add(new Point(elapsedMillis, newFigures.weightedTardinessMinutes()));
    }
    if (points.size() > MAX_POINTS) {
      points.remove(mostCrowded(points));
    }
    return new Progress(outcome, error, revision + 1, elapsedMillis, newFigures, points);
  }

  /** The same progress without an end, and with a trouble that may pass. */
  public Progress underWay(@Nullable String trouble) {
    return new Progress(null, trouble, revision, elapsedMillis, figures, history);
  }

  public Progress ended(Outcome newOutcome, @Nullable String newError) {
    return new Progress(newOutcome, newError, revision, elapsedMillis, figures, history);
  }

  /** The inner point whose neighbours are closest in time, which a curve misses least. */
  private static int mostCrowded(List<Point> points) {
    return IntStream.range(1, points.size() - 1)
        .boxed()
        .min(
            Comparator.comparingLong(
                index -> points.get(index + 1).millis() - points.get(index - 1).millis()))
        .orElseThrow();
  }
}
