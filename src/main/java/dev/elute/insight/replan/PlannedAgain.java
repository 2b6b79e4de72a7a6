package dev.elute.insight.replan;

/**
 * An operation that had begun, or was pinned, and is planned anew.
 *
 * @param message the cause, as a phrase that follows the operation's id
 */
public record PlannedAgain(String operation, Reason reason, String message) {
  /** What overtook the operation. */
  public enum Reason {
    /** Downtime overlaps it, or ended its run before it began. */
    BREAKDOWN,
    /** Other work had its machine. */
    MACHINE_TAKEN,
    /** Other work had every column of its type. */
    COLUMN_TAKEN,
    /** The setup of its run did not take place. */
    SETUP_LOST,
    /** Its machine is no longer in the problem. */
    MACHINE_REMOVED,
    /** The problem pins it to a time that is still to come. */
    PINNED_LATER,
    /** The old plan kept its pin, which can no longer hold. */
    PIN_RELEASED
  }
}
