package dev.elute.solver.move;

import java.util.List;

/** The ways of making a neighbour in the paper's Table 1. The ordinal is the paper's number. */
public enum Mechanism {
  SIMPLE_INSERT(Kind.INSERT, Unit.OPERATION, Families.ANY, Machines.ONE_ELIGIBLE),
  INSERT_OPERATION_IN_FAMILY(Kind.INSERT, Unit.OPERATION, Families.SAME, Machines.ALL_ELIGIBLE),
  EXCHANGE_OPERATIONS_IN_FAMILY(
      Kind.EXCHANGE, Unit.OPERATION, Families.SAME, Machines.ALL_ELIGIBLE),
  INSERT_OPERATION(Kind.INSERT, Unit.OPERATION, Families.ANY, Machines.ONE_ELIGIBLE),
  INSERT_PACK_IN_FAMILY(Kind.INSERT, Unit.PACK, Families.SAME, Machines.ALL_ELIGIBLE),
  EXCHANGE_PACKS_IN_FAMILY(Kind.EXCHANGE, Unit.PACK, Families.SAME, Machines.ALL_ELIGIBLE),
  INSERT_PACK(Kind.INSERT, Unit.PACK, Families.ANY, Machines.ONE_ELIGIBLE),
  EXCHANGE_ADJACENT_PACKS(Kind.EXCHANGE, Unit.PACK, Families.ANY, Machines.OWN);

  enum Kind {
    INSERT,
    EXCHANGE
  }

  /** What moves. A pack is a run. */
  enum Unit {
    OPERATION,
    PACK
  }

  enum Families {
    SAME,
    ANY
  }

  /** Where the second item is sought: the paper's idem, EM and unif. */
  enum Machines {
    OWN,
    ALL_ELIGIBLE,
    ONE_ELIGIBLE
  }

  final Kind kind;
  final Unit unit;
  final Families families;
  final Machines machines;

  Mechanism(Kind kind, Unit unit, Families families, Machines machines) {
    this.kind = kind;
    this.unit = unit;
    this.families = families;
    this.machines = machines;
  }

  /** The mechanisms from one number to another, both included. */
  public static List<Mechanism> numbered(int first, int last) {
    return List.of(values()).subList(first, last + 1);
  }

  /** The paper's date parameter: the latest possible second item, rather than any of them. */
  boolean takesLatest() {
    return this == EXCHANGE_ADJACENT_PACKS;
  }
}
