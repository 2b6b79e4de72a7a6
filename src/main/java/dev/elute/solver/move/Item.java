package dev.elute.solver.move;

import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;

/**
 * An operation or a pack: a range of positions in a machine's list.
 *
 * @param to excluded
 */
record Item(PlannedMachine machine, int from, int to, double tardiness) {

  PlannedOperation first() {
    return machine.operations().get(from);
  }

  boolean mayRunOn(int otherMachine) {
    for (int position = from; position < to; position++) {
      PlannedOperation operation = machine.operations().get(position);
      if (!operation.lab().isEligible(operation.index(), otherMachine)) {
        return false;
      }
    }
    return true;
  }
}
