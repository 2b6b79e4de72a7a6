package dev.elute.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The operations whose place is fixed, which form a valid schedule on their own. They are the
 * user's pins and, where a pin depends on what runs before it, an operation chosen to lead up to
 * it. That choice is not the only one, so a lower bound must take the user's pins from {@link
 * Lab#tasks}.
 */
public final class Pins {

  /** By machine: its starting state, its pinned operations in order, and {@link Stop#LAST}. */
  final Stop[][] stops;

  /** By machine: the index of the last stop that began before the plan's start. */
  final int[] lastBegun;

  /** The columns and operators that the pins take. */
  final Resources resources;

  private final List<Slot> slots = new ArrayList<>();
  private final boolean[] pinned;

  Pins(Lab lab, List<List<Stop>> stopsByMachine, Resources resources) {
    this.resources = resources;
    pinned = new boolean[lab.operationCount];
    stops = new Stop[lab.machineCount][];
    lastBegun = new int[lab.machineCount];
    for (int machine = 0; machine < lab.machineCount; machine++) {
      List<Stop> own = stopsByMachine.get(machine);
      stops[machine] = own.toArray(new Stop[own.size() + 1]);
      stops[machine][own.size()] = Stop.LAST;
      for (Stop stop : own) {
        Slot slot = stop.slot();
        if (slot != null) {
          slots.add(slot);
          pinned[slot.operation()] = true;
          lastBegun[machine] += slot.begun() ? 1 : 0;
        }
      }
    }
  }

  /** Whether an operation has a fixed place, and so belongs in no sequence of a {@link Plan}. */
  public boolean isPinned(int operation) {
    return pinned[operation];
  }

  /** By machine, then by time. */
  public List<Slot> slots() {
    return Collections.unmodifiableList(slots);
  }

  /** Whether a machine has a pin that has not yet begun. */
  public boolean liesAhead(int machine) {
    return lastBegun[machine] + 2 < stops[machine].length;
  }

  /** When a machine is free of the work that began before the plan's start; may be negative. */
  public int freeAt(int machine) {
    return stops[machine][lastBegun[machine]].end();
  }

  /** What the machine last ran by then, or {@link Lab#NONE}. */
  public int lastFamily(int machine) {
    return stops[machine][lastBegun[machine]].family();
  }

  /** Whether the machine is then inside a run, which more work may continue. */
  public boolean inRun(int machine) {
    return stops[machine][lastBegun[machine]].inRun();
  }

  /** When that run's setup ended. */
  public int runReady(int machine) {
    return stops[machine][lastBegun[machine]].runReady();
  }
}
