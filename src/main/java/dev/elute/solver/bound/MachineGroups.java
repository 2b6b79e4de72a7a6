package dev.elute.solver.bound;

import dev.elute.timing.Lab;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Picks the sets of machines that are most likely to be short of time. */
final class MachineGroups {

  private static final int MOST_GROUPS = 64;
  private static final int MOST_UNIONS = 2;

  /** Keeps the work linear where many large groups overlap. */
  private static final int MEMBERSHIPS_PER_OPERATION = 4;

  /** Some machines, and the unpinned operations that can run nowhere else, in ascending order. */
  static final class Group implements Comparable<Group> {
    final BitSet machines = new BitSet();
    final List<Integer> operations = new ArrayList<>();

    /** The minutes of the operations that may use all of these machines. */
    private long ownWork;

    private void addWorkTo(long[] byMachine, int sign) {
      for (int machine = machines.nextSetBit(0);
          machine >= 0;
          machine = machines.nextSetBit(machine + 1)) {
        byMachine[machine] += sign * ownWork;
      }
    }

    @Override
    public int compareTo(Group other) {
      return Long.compare(
          other.ownWork * machines.cardinality(), ownWork * other.machines.cardinality());
    }
  }

  private MachineGroups() {}

  /** Each part of the lab that shares no work with the rest, then the busiest eligibility lists. */
  static List<Group> of(Lab lab) {
    IdentityHashMap<int[], Group> byList = new IdentityHashMap<>();
    List<Group> lists = new ArrayList<>();
    Group[] listOf = new Group[lab.operationCount];
    for (int operation = 0; operation < lab.operationCount; operation++) {
      if (lab.tasks.get(operation).pin() == null) {
        Group list = byList.get(lab.eligible[operation]);
        if (list == null) {
          list = new Group();
          for (int machine : lab.eligible[operation]) {
            list.machines.set(machine);
          }
          byList.put(lab.eligible[operation], list);
          lists.add(list);
        }
        list.ownWork += lab.processingMinutes[operation];
        listOf[operation] = list;
      }
    }
    Collections.sort(lists);
    List<Group> candidates = separateParts(lists);
    candidates.addAll(busiestUnions(lists, lab.machineCount));
    candidates.addAll(lists);

    List<Group> groups = new ArrayList<>();
    Set<BitSet> seen = new HashSet<>();
    long memberships = 0;
    for (Group group : candidates) {
      if (groups.size() == MOST_GROUPS
          || memberships > (long) MEMBERSHIPS_PER_OPERATION * lab.operationCount) {
        break;
      }
      if (seen.add(group.machines)) {
        BitSet outside = (BitSet) group.machines.clone();
        outside.flip(0, lab.machineCount);
        for (int operation = 0; operation < lab.operationCount; operation++) {
          if (listOf[operation] != null && !listOf[operation].machines.intersects(outside)) {
            group.operations.add(operation);
          }
        }
        memberships += group.operations.size();
        groups.add(group);
      }
    }
    return groups;
  }

  /** Drops the least needed machine again and again, and keeps the busiest sets on the way. */
  private static List<Group> busiestUnions(List<Group> lists, int machineCount) {
    long[] neededFor = new long[machineCount];
    List<Group> inside = new ArrayList<>(lists);
    BitSet machines = new BitSet();
    long work = 0;
    for (Group list : lists) {
      list.addWorkTo(neededFor, 1);
      machines.or(list.machines);
      work += list.ownWork;
    }
    List<Group> unions = new ArrayList<>();
    while (work > 0) {
      Group union = new Group();
      union.machines.or(machines);
      union.ownWork = work;
      unions.add(union);
      int least = machines.nextSetBit(0);
      for (int machine = least; machine >= 0; machine = machines.nextSetBit(machine + 1)) {
        least = neededFor[machine] < neededFor[least] ? machine : least;
      }
      machines.clear(least);
      List<Group> stillInside = new ArrayList<>();
      for (Group list : inside) {
        if (list.machines.get(least)) {
          list.addWorkTo(neededFor, -1);
          work -= list.ownWork;
        } else {
          stillInside.add(list);
        }
      }
      inside = stillInside;
    }
    Collections.sort(unions);
    return unions.subList(0, Math.min(MOST_UNIONS, unions.size()));
  }

  private static List<Group> separateParts(List<Group> lists) {
    List<Group> parts = new ArrayList<>();
    for (Group list : lists) {
      Group merged = new Group();
      merged.machines.or(list.machines);
      merged.ownWork = list.ownWork;
      for (int index = parts.size() - 1; index >= 0; index--) {
        if (parts.get(index).machines.intersects(list.machines)) {
          Group part = parts.remove(index);
          merged.machines.or(part.machines);
          merged.ownWork += part.ownWork;
        }
      }
      parts.add(merged);
    }
    Collections.sort(parts);
    return parts;
  }
}
