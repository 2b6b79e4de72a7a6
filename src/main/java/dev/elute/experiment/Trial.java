package dev.elute.experiment;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One solve: a problem, named by its type and seed, and a treatment.
 *
 * @param seed of the problem and of the solve
 */
record Trial(Generator type, long seed, Treatment treatment) {

  /** The columns of results.csv that say what was run. */
  static final List<String> HEADER =
      List.of(
          "jobs", "routings", "setup_share", "eligible", "seed", "algorithm", "iteration_limit");

  /** Its cells under {@link #HEADER}. */
  List<String> cells() {
    return Stream.of(
            type.jobs(),
            type.routings(),
            type.setupShare(),
            type.eligible(),
            seed,
            treatment.label(),
            treatment.options().iterations())
        .map(value -> Objects.toString(value, ""))
        .toList();
  }
}
