package dev.elute.solver.move;

import dev.elute.domain.PlannedMachine;
import dev.elute.domain.PlannedOperation;
import java.util.List;

/**
 * An operation or a pack, as it stood when it was read.
 *
 * @param from its first position in the machine's list
 * @param ready when its first operation may begin
 * @param begin when it does begin
 */
record Item(
    PlannedMachine machine,
    int from,
    List<PlannedOperation> operations,
    int family,
    int ready,
    int begin,
    double tardiness) {

  int to() {
    return from + operations.size();
  }

  boolean mayRunOn(int otherMachine) {
    for (int index = 0; index < operations.size(); index++) {
      PlannedOperation operation = operations.get(index);
      if (!operation.lab().isEligible(operation.index(), otherMachine)) {
        return false;
      }
    }
    return true;
  }
}
