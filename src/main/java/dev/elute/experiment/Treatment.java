package dev.elute.experiment;

import dev.elute.solver.Algorithm;
import dev.elute.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm with its settings. No treatment has a time limit, so no result depends on load.
 *
 * @param inPaper whether the paper's tables have it; only those enter the analysis of variance
 */
record Treatment(String label, SolveOptions options, boolean inPaper) {

  /** Labelled as in the paper, rule.k1.k2.k3; a parameter that the label leaves out is 1. */
  static Treatment rule(Algorithm algorithm, int... parameters) {
    StringBuilder label = new StringBuilder(algorithm.id());
    double[] values = {1, 1, 1};
    for (int index = 0; index < parameters.length; index++) {
      label.append('.').append(parameters[index]);
      values[index] = parameters[index];
    }
    SolveOptions options = oneThread(algorithm).withRuleParameters(values[0], values[1], values[2]);
    return new Treatment(label.toString(), options, true);
  }

  /** Stopped by the paper's own rule. */
  static Treatment annealing(Algorithm algorithm) {
    return new Treatment(algorithm.id(), oneThread(algorithm), true);
  }

  static Treatment added(Algorithm algorithm, @Nullable Long iterations) {
    return new Treatment(algorithm.id(), oneThread(algorithm).withIterations(iterations), false);
  }

  private static SolveOptions oneThread(Algorithm algorithm) {
    return new SolveOptions(algorithm, null, null, 0, 1, 10, 1, 10);
  }
}
