package dev.elute.timing;

import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Pin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Checks a problem's pins and completes them to a valid schedule. A pin without a setup, or with
 * the setup of a particular changeover, depends on what runs before it. Where no other pin provides
 * that, the operations that led up to it in an earlier plan are fixed too, or else one that {@link
 * PinLinker} finds.
 */
final class PinResolver {

  private PinResolver() {}

  static Pins resolve(Lab lab, FormerPlan earlier) {
    Map<Integer, Slot> slots = new TreeMap<>();
    for (int operation = 0; operation < lab.operationCount; operation++) {
      Pin pin = lab.tasks.get(operation).pin();
      if (pin != null) {
        int begin = lab.minutes.of(pin.begin());
        int start = lab.minutes.of(pin.start());
        slots.put(
            operation,
            slot(
                lab,
                operation,
                lab.machineNamed(pin.machine()),
                pin.setupStart() != null,
                begin,
                start));
      }
    }
    Map<Integer, Slot> withLeads = withEarlierLeads(lab, slots, earlier);
    if (withLeads.size() > slots.size()) {
      try {
        return complete(lab, withLeads);
      } catch (InvalidInputException outdated) {
        // The earlier plan no longer fits the problem, so it is no guide.
        return complete(lab, slots);
      }
    }
    return complete(lab, slots);
  }

  private static Map<Integer, Slot> withEarlierLeads(
      Lab lab, Map<Integer, Slot> slots, FormerPlan earlier) {
    Map<Integer, Slot> all = new TreeMap<>(slots);
    for (Slot pinned : slots.values()) {
      Slot slot = pinned;
      while (!slot.begun() && !earlier.isMoved(slot.operation(), slot.machine(), slot.start())) {
        int lead = earlier.previous[slot.operation()];
        if (lead == Lab.NONE
            || all.containsKey(lead)
            || earlier.begin[lead] < 0
            || standsAlone(lab, slot, all)) {
          break;
        }
        slot =
            slot(
                lab,
                lead,
                slot.machine(),
                earlier.hasSetup[lead],
                earlier.begin[lead],
                earlier.start[lead]);
        all.put(lead, slot);
      }
    }
    return all;
  }

  /** Whether a slot has the setup that is due after the fixed work before it. */
  private static boolean standsAlone(Lab lab, Slot slot, Map<Integer, Slot> slots) {
    if (!slot.hasSetup()) {
      return false;
    }
    Stop before = Stop.first(lab, slot.machine());
    for (Slot other : slots.values()) {
      if (other.machine() == slot.machine()
          && other.begin() < slot.begin()
          && other.begin() > before.begin()) {
        before = before.then(lab, other);
      }
    }
    return before.then(lab, slot).mayFollow(lab, before.family());
  }

  private static Pins complete(Lab lab, Map<Integer, Slot> slots) {
    List<List<Stop>> stops = new ArrayList<>();
    for (int machine = 0; machine < lab.machineCount; machine++) {
      stops.add(new ArrayList<>(List.of(Stop.first(lab, machine))));
    }
    Resources resources = new Resources(lab);
    if (slots.isEmpty()) {
      return new Pins(lab, stops, resources);
    }

    List<Slot> inOrder = new ArrayList<>(slots.values());
    inOrder.sort(Comparator.comparingInt(Slot::begin));
    PinFaults faults = new PinFaults(lab);
    Map<Integer, Slot> lastOn = new HashMap<>();
    List<Slot> ahead = new ArrayList<>();
    for (Slot slot : inOrder) {
      faults.checkAlone(slot);
      Slot last = lastOn.get(slot.machine());
      if (last != null && slot.begin() < last.end()) {
        faults.overlap(slot, last);
      }
      if (last == null || slot.end() > last.end()) {
        lastOn.put(slot.machine(), slot);
      }
      int family = lab.familyOf[slot.operation()];
      int holdFrom = slot.begin();
      if (slot.begun()) {
        List<Stop> own = stops.get(slot.machine());
        Stop before = own.get(own.size() - 1);
        if (!slot.hasSetup() && before.inRun() && before.family() == family) {
          holdFrom = Math.min(holdFrom, before.end());
          faults.checkGap(slot, holdFrom);
        }
        own.add(before.then(lab, slot));
      } else {
        ahead.add(slot);
      }
      resources.fixColumn(family, holdFrom, slot.end(), slot.operation());
      if (slot.hasSetup()) {
        resources.fixLaunch(slot.begin(), slot.operation());
      }
    }
    faults.checkCapacity(resources, slots);
    faults.throwAny();
    return new PinLinker(lab, stops, resources, slots.keySet()).linkAll(ahead, faults);
  }

  private static Slot slot(
      Lab lab, int operation, int machine, boolean hasSetup, int begin, int start) {
    return new Slot(
        operation, machine, hasSetup, begin, start, start + lab.processingMinutes[operation]);
  }
}
