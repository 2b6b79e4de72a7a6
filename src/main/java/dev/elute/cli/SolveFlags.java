package dev.elute.cli;

import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.solver.Algorithm;
import dev.elute.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that searches. */
final class SolveFlags {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = {
        "default, unless one of these is named.",
        "Rules: random edd spt lfm-lfo atc atcs atcoee atcoeef",
        "The paper's annealing: sa-simple sa-op sa-op-pack sa-op-pack-long",
        "Timefold's own: late-acceptance tabu simulated-annealing great-deluge"
      })
  private @Nullable String algorithm;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to search at most, not counting start-up.")
  private @Nullable Double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "How many moves to try at most. Alone, it gives the same plan for the same seed and threads.")
  private @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Of the random choices. Default: 0.")
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(names = "--k1", paramLabel = "X", description = "The ATC rules' look-ahead. Default: 10.")
  private @Nullable Double k1;

  @Option(
      names = "--k2",
      paramLabel = "X",
      description = "Their scale for setups or effectiveness. Default: 1.")
  private @Nullable Double k2;

  @Option(
      names = "--k3",
      paramLabel = "X",
      description = "ATCOEEF's scale for flexibility. Default: 10.")
  private @Nullable Double k3;

  SolveOptions options() {
    SolveOptions defaults = SolveOptions.defaults();
    try {
      return new SolveOptions(
          algorithm == null ? defaults.algorithm() : Algorithm.named(algorithm),
          seconds,
          iterations,
          seed == null ? defaults.seed() : seed,
          threads == null ? defaults.threads() : threads,
          k1 == null ? defaults.k1() : k1,
          k2 == null ? defaults.k2() : k2,
          k3 == null ? defaults.k3() : k3);
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(
          invalid.faults().stream()
              .map(fault -> new Fault("--" + fault.place(), fault.message()))
              .toList());
    }
  }
}
