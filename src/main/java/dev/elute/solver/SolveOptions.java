package dev.elute.solver;

import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. With neither limit, a search takes {@link #DEFAULT_SECONDS}, except that the
 * paper's annealing stops by its own rule. With both, the first one reached ends it.
 *
 * @param seconds of search, not counting start-up
 * @param iterations moves tried, over all threads; as the only limit, it makes a solve repeatable
 * @param k1 the look-ahead of the ATC rules
 * @param k2 their weight on setups or on equipment effectiveness
 * @param k3 ATCOEEF's weight on flexibility
 */
public record SolveOptions(
    Algorithm algorithm,
    @Nullable Double seconds,
    @Nullable Long iterations,
    long seed,
    int threads,
    double k1,
    double k2,
    double k3) {

  public static final double DEFAULT_SECONDS = 10;
  public static final int MAX_THREADS = 256;

  public SolveOptions {
    List<Fault> faults = new ArrayList<>();
    if (seconds != null && !(seconds >= 0 && Double.isFinite(seconds))) {
      faults.add(new Fault("seconds", "must be 0 or more, not " + seconds));
    }
    if (iterations != null && iterations < 0) {
      faults.add(new Fault("iterations", "must be 0 or more, not " + iterations));
    }
    if (threads < 1 || threads > MAX_THREADS) {
      faults.add(new Fault("threads", "must be from 1 to " + MAX_THREADS + ", not " + threads));
    }
    double[] parameters = {k1, k2, k3};
    for (int index = 0; index < parameters.length; index++) {
      if (!(parameters[index] > 0 && Double.isFinite(parameters[index]))) {
        faults.add(new Fault("k" + (index + 1), "must be above 0, not " + parameters[index]));
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  /** The default algorithm with seed 0, on all cores. */
  public static SolveOptions defaults() {
    int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    return new SolveOptions(Algorithm.DEFAULT, null, null, 0, cores, 10, 1, 10);
  }

  /** The time limit in force, or null where the search has none. */
  public @Nullable Double timeLimitSeconds() {
    boolean endsByItself = iterations != null || algorithm.kind() == Algorithm.Kind.PAPER_ANNEALING;
    return seconds != null || endsByItself ? seconds : Double.valueOf(DEFAULT_SECONDS);
  }

  public SolveOptions withAlgorithm(Algorithm value) {
    return new SolveOptions(value, seconds, iterations, seed, threads, k1, k2, k3);
  }

  public SolveOptions withSeconds(@Nullable Double value) {
    return new SolveOptions(algorithm, value, iterations, seed, threads, k1, k2, k3);
  }

  public SolveOptions withIterations(@Nullable Long value) {
    return new SolveOptions(algorithm, seconds, value, seed, threads, k1, k2, k3);
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(algorithm, seconds, iterations, value, threads, k1, k2, k3);
  }

  public SolveOptions withThreads(int value) {
    return new SolveOptions(algorithm, seconds, iterations, seed, value, k1, k2, k3);
  }

  public SolveOptions withRuleParameters(double newK1, double newK2, double newK3) {
    return new SolveOptions(algorithm, seconds, iterations, seed, threads, newK1, newK2, newK3);
  }
}
