package dev.elute.insight.replan;

import dev.elute.problem.Machine;
import dev.elute.problem.Period;
import dev.elute.problem.Pin;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the past into a problem, as pins and the machines' states.
 *
 * <p>A problem tells a machine's runs only through the pins that it has. Where operations have left
 * it, the rest can read as one long run, or as a run that is still on the machine. Such a
 * misreading is mended by keeping a finished job where the plan depends on it, and otherwise by
 * ending the run.
 */
final class Handover {
  private final Situation situation;
  private final Dropping dropping;
  private final ColumnLedger columns;
  private final Map<String, Pin> pins = new HashMap<>();
  private final List<Machine> machines = new ArrayList<>();

  /** Pins and machines hold only if this asks {@code dropping} to keep no further job. */
  Handover(Situation situation, List<MachinePast> pasts, Dropping dropping) {
    this.situation = situation;
    this.dropping = dropping;
    columns = new ColumnLedger(situation.problem());
    for (MachinePast past : pasts) {
      for (Begun work : dropping.remaining(past)) {
        pins.put(work.id(), work.pin());
        columns.hold(work, work.begin());
      }
    }
    // True idle gaps claim their columns before the gaps that only seem to be inside a run.
    pasts.forEach(past -> bridgeGaps(past, true));
    pasts.forEach(this::reserveColumn);
    pasts.forEach(past -> bridgeGaps(past, false));
    pasts.forEach(past -> machines.add(describe(past)));
    pasts.forEach(
        past -> past.history().stream().filter(situation::holdsOperator).forEach(dropping::keep));
  }

  Map<String, Pin> pins() {
    return pins;
  }

  List<Machine> machines() {
    return machines;
  }

  private void bridgeGaps(MachinePast past, boolean withinRuns) {
    Begun previous = null;
    for (Begun work : dropping.remaining(past)) {
      PastRun run = past.runOf(work);
      boolean readsAsOneRun =
          !work.hasSetup()
              && (previous == null
                  ? !keepsItsState(past, work)
                      || Objects.equals(work.family(), past.machine().mountedFamily())
                  : Objects.equals(previous.family(), work.family()));
      boolean withinRun = previous == null ? !run.borrowsClock() : run.members().contains(previous);
      if (readsAsOneRun && withinRun == withinRuns) {
        Instant from = previous == null ? mountedSince(run) : previous.end();
        if (isUnbroken(past.machine(), work.family(), from, work.begin())) {
          columns.hold(work.family(), work.machine(), from, work.begin());
        } else if (!dropping.keepBoundary(past, run, from) && !(work.stated() && withinRuns)) {
          pins.put(work.id(), new Pin(work.machine(), work.begin(), work.begin()));
        }
      }
      previous = work;
    }
  }

  private void reserveColumn(MachinePast past) {
    PastRun last = past.lastRun();
    if (last != null && past.countedOn()) {
      columns.hold(last.family(), past.machine().id(), last.begin(), situation.now());
    }
  }

  private Machine describe(MachinePast past) {
    Machine machine = past.machine();
    PastRun last = past.lastRun();
    if (last == null) {
      return machine;
    }
    List<Begun> remaining = dropping.remaining(past);
    if (remaining.isEmpty()) {
      Instant since = mountedSince(last);
      boolean mounted = past.canGoOn() && isUnbroken(machine, last.family(), since, last.begin());
      if (mounted) {
        columns.hold(last.family(), machine.id(), since, last.begin());
      } else if (past.countedOn()) {
        dropping.keepPartOf(last, false);
      }
      return mounted
          ? new Machine(machine.id(), last.family(), since, null, machine.downtime())
          : new Machine(machine.id(), null, null, last.family(), machine.downtime());
    }
    Begun first = remaining.get(0);
    List<Period> downtime = new ArrayList<>(machine.downtime());
    if (mustEndRun(past, last, remaining)) {
      Instant end = remaining.get(remaining.size() - 1).end();
      downtime.add(new Period(end, end.plus(Duration.ofMinutes(1))));
    }
    if (keepsItsState(past, first)) {
      Instant since = machine.mountedFamily() == null ? null : situation.mountedSince(machine);
      return new Machine(
          machine.id(), machine.mountedFamily(), since, machine.lastFamily(), downtime);
    }
    return hasSetup(first)
        ? new Machine(machine.id(), null, null, null, downtime)
        : new Machine(
            machine.id(), first.family(), mountedSince(past.runOf(first)), null, downtime);
  }

  /** Whether the machine's state in the problem still describes the time before its first pin. */
  private boolean keepsItsState(MachinePast past, Begun first) {
    boolean inMountedRun =
        past.machine().mountedFamily() != null
            && past.runOf(first).ready().equals(situation.mountedSince(past.machine()));
    return first.equals(past.history().get(0)) && (first.hasSetup() || inMountedRun);
  }

  /** Whether the pins would let a run go on for longer than it really can. */
  private boolean mustEndRun(MachinePast past, PastRun last, List<Begun> remaining) {
    Begun latest = remaining.get(remaining.size() - 1);
    Instant readsAsReady = past.runOf(remaining.get(0)).ready();
    for (Begun work : remaining) {
      readsAsReady = hasSetup(work) ? work.pin().start() : readsAsReady;
    }
    boolean sameRun = last.members().contains(latest);
    boolean clockMatters = situation.maxRunMinutes(last.family()) != null;
    boolean misread = !sameRun || (clockMatters && !readsAsReady.equals(last.ready()));
    boolean otherChangeovers =
        !situation
            .changeoversFrom(latest.family())
            .equals(situation.changeoversFrom(last.family()));
    if (((misread && past.countedOn()) || otherChangeovers) && dropping.keepPartOf(last, sameRun)) {
      return false;
    }
    boolean truthful =
        sameRun && past.canGoOn() && !(clockMatters && readsAsReady.isAfter(last.ready()));
    return !truthful
        && !situation.expired(latest.family(), readsAsReady)
        && isUnbroken(past.machine(), latest.family(), latest.end(), situation.now());
  }

  /**
   * A mounted run holds its column from this time, so a borrowed clock is used only where it binds.
   */
  private Instant mountedSince(PastRun run) {
    return (run.borrowsClock() && situation.maxRunMinutes(run.family()) == null)
        ? run.begin()
        : run.ready();
  }

  private boolean hasSetup(Begun work) {
    return pins.getOrDefault(work.id(), work.pin()).setupStart() != null;
  }

  private boolean isUnbroken(Machine machine, @Nullable String family, Instant from, Instant to) {
    return Situation.downtime(machine, from, to) == null
        && columns.shortage(family, machine.id(), from, to) == null;
  }
}
