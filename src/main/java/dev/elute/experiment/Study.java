package dev.elute.experiment;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Names;
import dev.elute.solver.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paper's two experiments: which algorithms each compares, and the order that it expects. */
public enum Study {
  /** Section 5.2: the dispatching rules. */
  RULES,
  /** Section 5.3: the annealing, here beside Timefold's stock searches and the default. */
  ANNEALING;

  static final String BASELINE = "atcoee.10.1";

  /** That one algorithm gives less tardiness than another. */
  record Claim(String ahead, String behind) {}

  /** The study of this name, or an {@link InvalidInputException} that lists the names. */
  public static Study named(String name) {
    for (Study study : values()) {
      if (study.id().equalsIgnoreCase(name)) {
        return study;
      }
    }
    throw new InvalidInputException(
        "experiment", "must be rules or annealing, not " + Names.quote(name));
  }

  /** The name in commands and files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Treatment> treatments() {
    return this == RULES ? rules() : searches();
  }

  List<Claim> claims() {
    if (this == RULES) {
      return List.of(
          new Claim(BASELINE, "atcs.10.1"),
          new Claim("atcoeef.10.1.10", "atcs.10.1"),
          new Claim("atcs.10.1", "edd"),
          new Claim("atcs.10.1", "atc"),
          new Claim("edd", "random"),
          new Claim("atc", "random"),
          new Claim("lfm-lfo", "random"),
          new Claim(BASELINE, "atcoee.1.1"),
          new Claim("atcoeef.10.1.10", "atcoeef.10.1.1"),
          new Claim(BASELINE, "atcoeef.10.1.10"));
    }
    List<Claim> claims = new ArrayList<>();
    claims.add(new Claim("sa-simple", BASELINE));
    claims.add(new Claim("sa-op", "sa-simple"));
    claims.add(new Claim("sa-op-pack", "sa-op"));
    claims.add(new Claim("sa-op-pack-long", "sa-op-pack"));
    for (Algorithm algorithm : Algorithm.values()) {
      if (algorithm == Algorithm.SA_OP_PACK_LONG || algorithm.kind() == Algorithm.Kind.STOCK) {
        claims.add(new Claim(Algorithm.DEFAULT.id(), algorithm.id()));
      }
    }
    return claims;
  }

  private static List<Treatment> rules() {
    return List.of(
        Treatment.rule(Algorithm.ATCOEE, 10, 1),
        Treatment.rule(Algorithm.ATCOEEF, 10, 1, 10),
        Treatment.rule(Algorithm.ATCOEEF, 10, 1, 1),
        Treatment.rule(Algorithm.ATCS, 10, 1),
        Treatment.rule(Algorithm.ATCOEE, 1, 1),
        Treatment.rule(Algorithm.ATCOEEF, 1, 1, 10),
        Treatment.rule(Algorithm.ATCOEEF, 1, 1, 1),
        Treatment.rule(Algorithm.ATCS, 1, 1),
        Treatment.rule(Algorithm.LFM_LFO),
        Treatment.rule(Algorithm.ATC),
        Treatment.rule(Algorithm.EDD),
        Treatment.rule(Algorithm.RANDOM),
        Treatment.added(Algorithm.SPT, null));
  }

  /** The limits are each worth about half a second of one core on 140 jobs. */
  private static List<Treatment> searches() {
    return List.of(
        Treatment.rule(Algorithm.ATCOEE, 10, 1),
        Treatment.annealing(Algorithm.SA_SIMPLE),
        Treatment.annealing(Algorithm.SA_OP),
        Treatment.annealing(Algorithm.SA_OP_PACK),
        Treatment.annealing(Algorithm.SA_OP_PACK_LONG),
        Treatment.added(Algorithm.LATE_ACCEPTANCE, 15_000L),
        Treatment.added(Algorithm.TABU, 15_000L),
        Treatment.added(Algorithm.SIMULATED_ANNEALING, 15_000L),
        Treatment.added(Algorithm.GREAT_DELUGE, 15_000L),
        Treatment.added(Algorithm.DEFAULT, 1_000_000L));
  }
}
