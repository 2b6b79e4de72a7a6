package dev.elute.solver.bound;

/**
 * The minutes of one capacity that a job must have had to be complete. Demands are ordered by
 * weight per minute, so the one that is cheapest to leave undone comes first.
 *
 * @param from none of these minutes lies before this
 */
record Demand(int job, int weight, int from, long work) implements Comparable<Demand> {

  @Override
  public int compareTo(Demand other) {
    return Long.compare(weight * other.work, other.weight * work);
  }
}
