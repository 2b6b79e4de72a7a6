package dev.elute.solver.constraint;

import dev.elute.domain.PlannedOperation;
import dev.elute.problem.Machine;
import dev.elute.timing.Lab;
import dev.elute.timing.Minutes;
import java.time.Instant;

/**
 * An operation and the state in which it finds its machine.
 *
 * @param lastFamily what the machine last ran, or {@link Lab#NONE}
 * @param inRun whether work of that family may follow without a setup
 * @param runReady when that run's setup ended
 */
record Step(PlannedOperation operation, int freeAt, int lastFamily, boolean inRun, int runReady) {

  static Step first(int index, PlannedOperation operation) {
    Lab lab = operation.lab();
    Machine machine = lab.problem.machines().get(index);
    boolean mounted = machine.mountedFamily() != null;
    int family = lab.familyNamed(mounted ? machine.mountedFamily() : machine.lastFamily());
    Instant since = machine.mountedSince();
    return new Step(
        operation, -Minutes.NEVER, family, mounted, since == null ? 0 : lab.minutes.of(since));
  }

  Step then(PlannedOperation next) {
    return new Step(
        next,
        operation.end(),
        operation.family(),
        true,
        operation.hasSetup() ? operation.start() : runReady);
  }

  boolean continuesRun() {
    return !operation.hasSetup() && inRun && lastFamily == operation.family();
  }

  boolean overlaps() {
    return operation.begin() < freeAt;
  }

  boolean lacksSetupDue() {
    if (operation.begun()) {
      return false;
    }
    int due = operation.lab().setupAfter(lastFamily, operation.index());
    return operation.hasSetup() ? operation.start() - operation.begin() != due : !continuesRun();
  }

  boolean endsAfterExpiry() {
    return continuesRun()
        && !operation.begun()
        && operation.end() > operation.lab().expiry(operation.family(), runReady);
  }

  @Override
  public String toString() {
    return operation.toString();
  }
}
