package dev.elute.solver;

import dev.elute.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Every way of planning that a user can choose. */
public enum Algorithm {
  DEFAULT("default", Kind.DEFAULT, "The best search, on all cores"),
  RANDOM("random", Kind.RULE, "Rule: any operation"),
  EDD("edd", Kind.RULE, "Rule: earliest due date"),
  SPT("spt", Kind.RULE, "Rule: shortest processing time"),
  LFM_LFO("lfm-lfo", Kind.RULE, "Rule: least flexible machine and operation"),
  ATC("atc", Kind.RULE, "Rule: apparent tardiness cost"),
  ATCS("atcs", Kind.RULE, "Rule: ATC with setups"),
  ATCOEE("atcoee", Kind.RULE, "Rule: ATC with equipment effectiveness"),
  ATCOEEF("atcoeef", Kind.RULE, "Rule: ATCOEE with flexibility"),
  SA_SIMPLE("sa-simple", Kind.PAPER_ANNEALING, "The paper's annealing: SIMPLE 0.95"),
  SA_OP("sa-op", Kind.PAPER_ANNEALING, "The paper's annealing: OP 0.95"),
  SA_OP_PACK("sa-op-pack", Kind.PAPER_ANNEALING, "The paper's annealing: OP+PA 0.95"),
  SA_OP_PACK_LONG("sa-op-pack-long", Kind.PAPER_ANNEALING, "The paper's annealing: OP+PA 0.98"),
  LATE_ACCEPTANCE("late-acceptance", Kind.STOCK, "Timefold's late acceptance"),
  TABU("tabu", Kind.STOCK, "Timefold's tabu search"),
  SIMULATED_ANNEALING("simulated-annealing", Kind.STOCK, "Timefold's simulated annealing"),
  GREAT_DELUGE("great-deluge", Kind.STOCK, "Timefold's great deluge");

  /** Algorithms of one kind share their machinery. */
  public enum Kind {
    DEFAULT,
    RULE,
    PAPER_ANNEALING,
    STOCK
  }

  private final String id;
  private final Kind kind;
  private final String description;

  Algorithm(String id, Kind kind, String description) {
    this.id = id;
    this.kind = kind;
    this.description = description;
  }

  /** The algorithm of this name, or an {@link InvalidInputException} that lists the names. */
  public static Algorithm named(String name) {
    List<String> names = new ArrayList<>();
    for (Algorithm algorithm : values()) {
      if (algorithm.id.equalsIgnoreCase(name.strip())) {
        return algorithm;
      }
      names.add(algorithm.id);
    }
    throw new InvalidInputException(
        "algorithm", "\"" + name + "\" is not one of " + String.join(", ", names));
  }

  /** The name in commands, routes and files. */
  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public String description() {
    return description;
  }
}
