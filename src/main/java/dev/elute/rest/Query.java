package dev.elute.rest;

import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Names;
import dev.elute.rest.job.Capacity;
import dev.elute.solver.Algorithm;
import dev.elute.solver.SolveOptions;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. A misspelt one is refused, since ignoring it would mislead. */
final class Query {

  static final List<String> EFFORT = List.of("seconds", "iterations", "seed", "threads");
  static final List<String> SOLVER = join(EFFORT, "algorithm", "k1", "k2", "k3");
  private static final int LARGEST_PAGE = 200;

  private final Map<String, List<String>> values;
  private final List<Fault> faults = new ArrayList<>();

  Query(Map<String, List<String>> values, List<String> known) {
    this.values = values;
    values.forEach(
        (name, given) -> {
          if (!known.contains(name)) {
            faults.add(
                new Fault(
                    name,
                    "is not a parameter of this route, which takes " + String.join(", ", known)));
          } else if (given.size() > 1) {
            faults.add(new Fault(name, "is given more than once"));
          }
        });
    refuseFaults();
  }

  static Query of(UriInfo uri, List<String> known, String... more) {
    return new Query(uri.getQueryParameters(), join(known, more));
  }

  static Query of(UriInfo uri, String... known) {
    return of(uri, List.of(), known);
  }

  /** Null where the parameter is absent or empty. */
  @Nullable String text(String name) {
    List<String> given = values.get(name);
    return given == null || given.isEmpty() || given.get(0).isEmpty() ? null : given.get(0);
  }

  boolean flag(String name) {
    String text = text(name);
    if (text != null && !text.equals("true") && !text.equals("false")) {
      throw new InvalidInputException(name, "must be true or false, not " + Names.quote(text));
    }
    return "true".equals(text);
  }

  int offset() {
    return bounded("offset", 0, 0, Integer.MAX_VALUE);
  }

  int limit() {
    return bounded("limit", 50, 1, LARGEST_PAGE);
  }

  /**
   * The solver's parameters, within what the server allows.
   *
   * @param usualSeconds the time limit where the request sets no limit, or null for the solver's
   *     own
   */
  SolveOptions options(Capacity capacity, @Nullable Double usualSeconds) {
    SolveOptions defaults = SolveOptions.defaults();
    Algorithm algorithm = algorithm();
    Double seconds = decimal("seconds");
    if (seconds != null && (seconds < 0 || seconds > capacity.maxSeconds())) {
      faults.add(
          new Fault(
              "seconds",
              "must be from 0 to " + capacity.maxSeconds() + " here, not " + text("seconds")));
    }
    Long iterations = whole("iterations", 0, Long.MAX_VALUE);
    long seed =
        Objects.requireNonNullElse(whole("seed", Long.MIN_VALUE, Long.MAX_VALUE), defaults.seed());
    long threads =
        Objects.requireNonNullElse(
            whole("threads", 1, capacity.maxThreads()), (long) capacity.maxThreads());
    double k1 = Objects.requireNonNullElse(decimal("k1"), defaults.k1());
    double k2 = Objects.requireNonNullElse(decimal("k2"), defaults.k2());
    double k3 = Objects.requireNonNullElse(decimal("k3"), defaults.k3());
    refuseFaults();
    Double chosen = seconds == null && iterations == null ? usualSeconds : seconds;
    SolveOptions options =
        new SolveOptions(algorithm, chosen, iterations, seed, (int) threads, k1, k2, k3);
    Double limit = options.timeLimitSeconds();
    return limit != null && limit > capacity.maxSeconds()
        ? options.withSeconds((double) capacity.maxSeconds())
        : options;
  }

  private Algorithm algorithm() {
    String name = text("algorithm");
    try {
      return name == null ? Algorithm.DEFAULT : Algorithm.named(name);
    } catch (InvalidInputException unknown) {
      faults.addAll(unknown.faults());
      return Algorithm.DEFAULT;
    }
  }

  private int bounded(String name, int fallback, int least, int most) {
    Long value = whole(name, least, most);
    refuseFaults();
    return value == null ? fallback : value.intValue();
  }

  private @Nullable Long whole(String name, long least, long most) {
    String text = text(name);
    if (text == null) {
      return null;
    }
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
      String range = most == Long.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
      faults.add(new Fault(name, "must be " + range + ", not " + value));
    } catch (NumberFormatException unreadable) {
      faults.add(new Fault(name, "must be a whole number, not " + Names.quote(text)));
    }
    return null;
  }

  private @Nullable Double decimal(String name) {
    String text = text(name);
    try {
      // Unlike Double.valueOf, this takes neither NaN nor a suffix such as 10d.
      return text == null ? null : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException unreadable) {
      faults.add(new Fault(name, "must be a number, not " + Names.quote(String.valueOf(text))));
      return null;
    }
  }

  private void refuseFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  static List<String> join(List<String> names, String... more) {
    return Stream.concat(names.stream(), Stream.of(more)).toList();
  }
}
