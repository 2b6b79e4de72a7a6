package dev.elute.timing;

/** The sums that a plan is judged by. A search reads them without allocating a {@link Cost}. */
public final class Totals {

  public long minutesPastDeadline;
  public long weightedTardiness;

  /** Weighted tardiness as if each operation were a job of its own. */
  public long operationTardiness;

  public long movedOperations;
  public long setupMinutes;

  /** Over operations. */
  public long endMinutes;

  Totals() {}

  public long tieBreak() {
    return Cost.tieBreak(movedOperations, setupMinutes, endMinutes);
  }

  void copyFrom(Totals other) {
    minutesPastDeadline = other.minutesPastDeadline;
    weightedTardiness = other.weightedTardiness;
    operationTardiness = other.operationTardiness;
    movedOperations = other.movedOperations;
    setupMinutes = other.setupMinutes;
    endMinutes = other.endMinutes;
  }
}
