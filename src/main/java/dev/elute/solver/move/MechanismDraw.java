package dev.elute.solver.move;

import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Draws one mechanism's moves from a snapshot. */
final class MechanismDraw {

  private final Mechanism mechanism;
  private final Items items;

  /** The late items, less those found to have no second item anywhere. */
  private final List<Item> firsts;

  private final List<Item> seconds = new ArrayList<>();

  MechanismDraw(Mechanism mechanism, Items items) {
    this.mechanism = mechanism;
    this.items = items;
    firsts = new ArrayList<>(items.late(mechanism.unit));
  }

  /** A draw that finds no second item is drawn again. Null means that no draw can find one. */
  @Nullable BlockSwap next(Random random) {
    while (!firsts.isEmpty()) {
      int drawn = drawByTardiness(random);
      Item first = firsts.get(drawn);
      seconds.clear();
      if (mechanism.machines == Mechanism.Machines.ONE_ELIGIBLE) {
        collectSeconds(first, drawMachine(first, random));
      } else {
        collectAllSeconds(first);
      }
      if (!seconds.isEmpty()) {
        return move(
            first,
            seconds.get(
                mechanism.takesLatest() ? seconds.size() - 1 : random.nextInt(seconds.size())));
      }
      if (mechanism.machines == Mechanism.Machines.ONE_ELIGIBLE) {
        collectAllSeconds(first);
      }
      if (seconds.isEmpty()) {
        firsts.remove(drawn);
      }
    }
    return null;
  }

  private int drawByTardiness(Random random) {
    double total = 0;
    for (Item item : firsts) {
      total += item.tardiness();
    }
    double rest = random.nextDouble() * total;
    int index = 0;
    while (index < firsts.size() - 1 && rest >= firsts.get(index).tardiness()) {
      rest -= firsts.get(index++).tardiness();
    }
    return index;
  }

  /** Ends, because an item may always run on the machine that it is on. */
  private static int drawMachine(Item first, Random random) {
    int[] machines = machinesOfItsFirstOperation(first);
    int machine;
    do {
      machine = machines[random.nextInt(machines.length)];
    } while (!first.mayRunOn(machine));
    return machine;
  }

  private void collectAllSeconds(Item first) {
    if (mechanism.machines == Mechanism.Machines.OWN) {
      collectSeconds(first, first.machine().index());
      return;
    }
    for (int machine : machinesOfItsFirstOperation(first)) {
      if (first.mayRunOn(machine)) {
        collectSeconds(first, machine);
      }
    }
  }

  /** A second item begins once the first is ready, and before the first does now. */
  private void collectSeconds(Item first, int index) {
    PlannedOperation leader = first.first();
    int ready = leader.lab().release[leader.index()];
    PlannedMachine machine = items.machine(index);
    List<PlannedOperation> operations = machine.operations();
    int from = 0;
    while (from < operations.size() && items.begin(operations.get(from)) < items.begin(leader)) {
      PlannedOperation operation = operations.get(from);
      int to = items.endOf(mechanism.unit, operations, from);
      if (items.begin(operation) >= ready
          && (mechanism.families == Mechanism.Families.ANY
              || operation.family() == leader.family())) {
        Item second = new Item(machine, from, to, 0);
        if (mechanism.kind == Mechanism.Kind.INSERT || second.mayRunOn(first.machine().index())) {
          seconds.add(second);
        }
      }
      from = to;
    }
  }

  private BlockSwap move(Item first, Item second) {
    int secondTo = mechanism.kind == Mechanism.Kind.INSERT ? second.from() : second.to();
    return new BlockSwap(
        first.machine(), first.from(), first.to(), second.machine(), second.from(), secondTo);
  }

  private static int[] machinesOfItsFirstOperation(Item item) {
    PlannedOperation operation = item.first();
    return operation.lab().eligible[operation.index()];
  }
}
