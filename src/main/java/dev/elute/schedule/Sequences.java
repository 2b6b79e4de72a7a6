package dev.elute.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sorts assignments into each machine's order of work. */
public final class Sequences {

  private Sequences() {}

  /** The assignments of each machine that has any, earliest first. */
  public static Map<String, List<Assignment>> byMachine(List<Assignment> assignments) {
    List<Assignment> sorted = new ArrayList<>(assignments);
    sorted.sort(new ByStart());
    Map<String, List<Assignment>> sequences = new HashMap<>();
    for (Assignment assignment : sorted) {
      List<Assignment> sequence = sequences.get(assignment.machine());
      if (sequence == null) {
        sequence = new ArrayList<>();
        sequences.put(assignment.machine(), sequence);
      }
      sequence.add(assignment);
    }
    return sequences;
  }

  private static final class ByStart implements Comparator<Assignment> {
    @Override
    public int compare(Assignment left, Assignment right) {
      return left.start().compareTo(right.start());
    }
  }
}
