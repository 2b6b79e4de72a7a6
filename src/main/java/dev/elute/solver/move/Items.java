package dev.elute.solver.move;

import dev.elute.domain.LabSolution;
import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;
import dev.elute.timing.Lab;
import java.util.ArrayList;
import java.util.List;

/**
 * A solution's unpinned operations, singly or as packs. The times are a snapshot, and the lists are
 * read as they stand, so a move must be undone before the next is drawn.
 */
final class Items {

  private final LabSolution solution;
  private final int[] begin;

  /** By operation: it goes on with the run of the one before it in its list. */
  private final boolean[] follows;

  private final List<Item> lateOperations = new ArrayList<>();
  private final List<Item> latePacks = new ArrayList<>();

  Items(LabSolution solution, Lateness lateness) {
    this.solution = solution;
    begin = new int[solution.operations().size()];
    follows = new boolean[begin.length];
    for (PlannedMachine machine : solution.machines()) {
      read(machine, lateness);
    }
  }

  List<Item> late(Mechanism.Unit unit) {
    return unit == Mechanism.Unit.PACK ? latePacks : lateOperations;
  }

  PlannedMachine machine(int index) {
    return solution.machines().get(index);
  }

  int begin(PlannedOperation operation) {
    return begin[operation.index()];
  }

  /** The position after the item that starts at a position of a list. */
  int endOf(Mechanism.Unit unit, List<PlannedOperation> operations, int from) {
    int to = from + 1;
    while (unit == Mechanism.Unit.PACK
        && to < operations.size()
        && follows[operations.get(to).index()]) {
      to++;
    }
    return to;
  }

  private void read(PlannedMachine machine, Lateness lateness) {
    List<PlannedOperation> operations = machine.operations();
    int packFrom = 0;
    int packFamily = Lab.NONE;
    double packTardiness = 0;
    for (int position = 0; position < operations.size(); position++) {
      PlannedOperation operation = operations.get(position);
      begin[operation.index()] = operation.begin();
      follows[operation.index()] = !operation.hasSetup() && operation.family() == packFamily;
      if (!follows[operation.index()]) {
        addIfLate(latePacks, machine, packFrom, position, packTardiness);
        packFrom = position;
        packFamily = operation.family();
        packTardiness = 0;
      }
      double tardiness = lateness.of(operation);
      packTardiness += tardiness;
      addIfLate(lateOperations, machine, position, position + 1, tardiness);
    }
    addIfLate(latePacks, machine, packFrom, operations.size(), packTardiness);
  }

  private static void addIfLate(
      List<Item> late, PlannedMachine machine, int from, int to, double tardiness) {
    if (tardiness > 0) {
      late.add(new Item(machine, from, to, tardiness));
    }
  }
}
