package dev.elute.solver.paper;

import dev.elute.solver.Algorithm;
import dev.elute.solver.move.Mechanism;
import java.util.List;

/**
 * One of the paper's four annealings: its mechanisms, its cooling factor and its cap on iterations.
 */
record Variant(List<Mechanism> mechanisms, double factor, long maxIterations) {

  private static final long QUICK_ITERATIONS = 15_000;

  static Variant of(Algorithm algorithm) {
    return switch (algorithm) {
      case SA_SIMPLE -> new Variant(Mechanism.numbered(0, 0), 0.95, QUICK_ITERATIONS);
      case SA_OP -> new Variant(Mechanism.numbered(1, 3), 0.95, QUICK_ITERATIONS);
      case SA_OP_PACK -> new Variant(Mechanism.numbered(1, 7), 0.95, QUICK_ITERATIONS);
      case SA_OP_PACK_LONG -> new Variant(Mechanism.numbered(1, 7), 0.98, Long.MAX_VALUE);
      default ->
          throw new IllegalArgumentException(
              algorithm.id() + " is not one of the paper's annealings");
    };
  }
}
