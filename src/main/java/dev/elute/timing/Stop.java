package dev.elute.timing;

import dev.elute.problem.Machine;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something fixed on a machine that free work goes around: a pinned operation, or the state that
 * the machine starts in.
 *
 * @param slot null for the starting state
 * @param family what the machine last ran once this is over
 * @param inRun whether work of that family may follow without a setup
 * @param runReady when that run's setup ended
 */
record Stop(@Nullable Slot slot, int begin, int end, int family, boolean inRun, int runReady) {

  /** Follows every machine's last stop. */
  static final Stop LAST = new Stop(null, Minutes.NEVER, Minutes.NEVER, Lab.NONE, false, 0);

  static Stop first(Lab lab, int index) {
    Machine machine = lab.problem.machines().get(index);
    Instant since = machine.mountedSince();
    int ready = since == null ? 0 : lab.minutes.of(since);
    boolean mounted = machine.mountedFamily() != null;
    int family = lab.familyNamed(mounted ? machine.mountedFamily() : machine.lastFamily());
    return new Stop(null, -Minutes.NEVER, Math.min(0, ready), family, mounted, ready);
  }

  /** The stop of a pinned operation that comes next on this machine. */
  Stop then(Lab lab, Slot next) {
    int ready = next.hasSetup() ? next.start() : runReady;
    return new Stop(next, next.begin(), next.end(), lab.familyOf[next.operation()], true, ready);
  }

  /** Whether this goes on with the run before it, which then holds its column up to here. */
  boolean continuesRun() {
    return slot != null && !slot.hasSetup();
  }

  /** Whether this stays valid after a new run of that family. */
  boolean mayFollow(Lab lab, int lastFamily) {
    return slot == null
        || (slot.hasSetup()
            && lab.setupAfter(lastFamily, slot.operation()) == slot.start() - slot.begin());
  }
}
