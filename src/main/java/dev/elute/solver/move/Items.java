package dev.elute.solver.move;

import dev.elute.domain.LabSolution;
import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;
import java.util.ArrayList;
import java.util.List;

/** A snapshot of a solution's unpinned operations, singly or as packs. */
final class Items {

  private final List<List<Item>> byMachine = new ArrayList<>();
  private final List<Item> late = new ArrayList<>();

  Items(LabSolution solution, Mechanism.Unit unit, Lateness lateness) {
    for (PlannedMachine machine : solution.machines()) {
      List<PlannedOperation> operations = machine.operations();
      List<Item> items = new ArrayList<>(operations.size());
      int from = 0;
      while (from < operations.size()) {
        PlannedOperation first = operations.get(from);
        double tardiness = lateness.of(first);
        int to = from + 1;
        while (unit == Mechanism.Unit.PACK
            && to < operations.size()
            && !operations.get(to).hasSetup()
            && operations.get(to).family() == first.family()) {
          tardiness += lateness.of(operations.get(to++));
        }
        List<PlannedOperation> members =
            to == from + 1 ? List.of(first) : new ArrayList<>(operations.subList(from, to));
        Item item =
            new Item(
                machine,
                from,
                members,
                first.family(),
                solution.lab().release[first.index()],
                first.begin(),
                tardiness);
        items.add(item);
        if (tardiness > 0) {
          late.add(item);
        }
        from = to;
      }
      byMachine.add(items);
    }
  }

  /** In order of time. */
  List<Item> on(int machine) {
    return byMachine.get(machine);
  }

  List<Item> late() {
    return late;
  }
}
