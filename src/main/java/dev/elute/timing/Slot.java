package dev.elute.timing;

/**
 * The fixed place of one operation.
 *
 * @param begin the start of its setup, or else its own
 */
public record Slot(int operation, int machine, boolean hasSetup, int begin, int start, int end) {

  /** Whether it began before the plan's start, and so states a fact. */
  public boolean begun() {
    return begin < 0;
  }
}
