package dev.elute.solver.constraint;

import dev.elute.domain.PlannedOperation;

/** The time for which a run holds its machine and its column, idle gaps included. */
record RunSpan(PlannedOperation first, int from, int to) {

  int column() {
    return first.lab().columnOf[first.family()];
  }

  int columnUnits() {
    return first.lab().columnUnits[column()];
  }

  boolean overlapsDowntime() {
    return first.lab().downtime[first.machine()].nextStart(from) < to;
  }

  @Override
  public String toString() {
    return first.toString();
  }
}
