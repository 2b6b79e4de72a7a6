package dev.elute.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects the faults of one input, from its reader and then from {@link ProblemValidator}. A path
 * keeps its first fault only, so the stand-in for an unreadable value raises no second one.
 */
public final class Faults {
  /** Past this many, the list ends with a note that there are more. */
  public static final int MOST_LISTED = 1_000;

  private final List<Fault> listed = new ArrayList<>();
  private final Set<String> paths = new HashSet<>();
  private boolean overflowed;

  /** Adds a fault, unless the path or one that contains it already has one. */
  public void add(String path, String message) {
    if (has(path)) {
      return;
    }
    if (listed.size() == MOST_LISTED) {
      overflowed = true;
    } else {
      listed.add(new Fault(path, message));
      paths.add(path);
    }
  }

  public void addAll(List<Fault> faults) {
    for (Fault fault : faults) {
      add(fault.place(), fault.message());
    }
  }

  /** Whether the path, or one that contains it, has a fault. */
  public boolean has(String path) {
    if (paths.isEmpty()) {
      return false;
    }
    for (int end = 1; end < path.length(); end++) {
      char next = path.charAt(end);
      if ((next == '.' || next == '[') && paths.contains(path.substring(0, end))) {
        return true;
      }
    }
    return paths.contains(path);
  }

  /** Whether further faults would go unlisted, so that looking for them is wasted. */
  public boolean isFull() {
    return overflowed;
  }

  public boolean isEmpty() {
    return listed.isEmpty();
  }

  public List<Fault> toList() {
    List<Fault> all = new ArrayList<>(listed);
    if (overflowed) {
      all.add(new Fault("", "there are more faults than these " + MOST_LISTED));
    }
    return all;
  }
}
