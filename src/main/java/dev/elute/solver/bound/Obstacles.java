package dev.elute.solver.bound;

import dev.elute.problem.Pin;
import dev.elute.timing.Lab;

/**
 * What every schedule has to work around: downtime and the user's pins. The further operations that
 * {@link Lab#pins} may fix are one choice among several, so they do not count.
 */
final class Obstacles {

  /** Giving up early leaves a start too early, which weakens a bound but keeps it true. */
  private static final int MOST_SKIPS = 200;

  /** By machine. */
  final Occupancy[] downtime;

  /** By machine: when it is down or runs a pinned operation. */
  final Occupancy[] machineTaken;

  /** By column: how many pinned operations use one. */
  final Occupancy[] columnsPinned;

  private final Occupancy[] columnGone;
  private final Lab lab;

  Obstacles(Lab lab) {
    this.lab = lab;
    Occupancy.Builder[] byMachine = builders(lab.machineCount);
    Occupancy.Builder[] byColumn = builders(lab.columnUnits.length);
    for (int operation = 0; operation < lab.operationCount; operation++) {
      Pin pin = lab.tasks.get(operation).pin();
      if (pin != null) {
        int begin = lab.minutes.of(pin.begin());
        int end = lab.minutes.of(pin.start()) + lab.processingMinutes[operation];
        byMachine[lab.machineNamed(pin.machine())].add(begin, end);
        int column = lab.columnOf[lab.familyOf[operation]];
        if (column != Lab.NONE) {
          byColumn[column].add(begin, end);
        }
      }
    }
    downtime = new Occupancy[lab.machineCount];
    machineTaken = new Occupancy[lab.machineCount];
    for (int machine = 0; machine < lab.machineCount; machine++) {
      downtime[machine] = Occupancy.downtime(lab, machine);
      byMachine[machine].add(downtime[machine]);
      machineTaken[machine] = byMachine[machine].build().atLeast(1);
    }
    columnsPinned = new Occupancy[byColumn.length];
    columnGone = new Occupancy[byColumn.length];
    for (int column = 0; column < byColumn.length; column++) {
      columnsPinned[column] = byColumn[column].build();
      columnGone[column] = columnsPinned[column].atLeast(Math.max(1, lab.columnUnits[column]));
    }
  }

  /**
   * No work of this length and family begins on the machine from {@code earliest} to before the
   * result.
   *
   * @param launches whether the work begins with a setup, and so needs an operator
   */
  int firstFit(int machine, int family, int earliest, int length, boolean launches) {
    Occupancy taken = machineTaken[machine];
    Occupancy gone = lab.columnOf[family] == Lab.NONE ? taken : columnGone[lab.columnOf[family]];
    int begin = launches ? lab.calendar.nextOpen(earliest) : earliest;
    if (taken.isEmpty() && gone.isEmpty()) {
      return begin;
    }
    for (int skips = 0; skips < MOST_SKIPS; skips++) {
      int free = past(gone, past(taken, begin, length), length);
      if (free == begin) {
        break;
      }
      begin = launches ? lab.calendar.nextOpen(free) : free;
    }
    return begin;
  }

  private static int past(Occupancy obstacle, int begin, int length) {
    int hit = obstacle.nextCovered(begin);
    return hit < begin + length ? obstacle.nextChange(hit) : begin;
  }

  private static Occupancy.Builder[] builders(int count) {
    Occupancy.Builder[] builders = new Occupancy.Builder[count];
    for (int index = 0; index < count; index++) {
      builders[index] = new Occupancy.Builder();
    }
    return builders;
  }
}
