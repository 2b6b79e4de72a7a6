package dev.elute.solver.anneal;

import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Timing;

/** One thread's working plan with its times, and what moves and the screen look up in it. */
final class Board {

  final Lab lab;
  final Kin kin;
  final Plan plan;
  final Timing timing;

  /** By operation: the positions at which its run begins, and before which it ends. */
  final int[] runFrom;

  final int[] runTo;

  /**
   * By operation: it can end as late as this at no cost, since its job is not due or is held up by
   * another operation anyway.
   */
  final int[] freeUntil;

  /** By machine: the weighted minutes by which its operations end after {@link #freeUntil}. */
  final long[] blame;

  private final long[] blameOf;
  private final int[] blamedMachine;
  private final int[] changedJobs;
  private final int[] retimedMachines;
  private final int[] retimedFrom;

  Board(Lab lab, Kin kin) {
    this.lab = lab;
    this.kin = kin;
    plan = new Plan(lab);
    timing = new Timing(lab);
    runFrom = new int[lab.operationCount];
    runTo = new int[lab.operationCount];
    freeUntil = new int[lab.operationCount];
    blameOf = new long[lab.operationCount];
    blamedMachine = new int[lab.operationCount];
    blame = new long[lab.machineCount];
    changedJobs = new int[lab.jobCount];
    retimedMachines = new int[lab.machineCount];
    retimedFrom = new int[lab.machineCount];
  }

  void load(Plan source) {
    plan.copyFrom(source);
    timing.time(plan);
    for (int machine = 0; machine < lab.machineCount; machine++) {
      markRuns(machine, 0);
    }
    for (int job = 0; job < lab.jobCount; job++) {
      assignBlame(job);
    }
  }

  /** Keeps the timing's trial. */
  void keep() {
    int jobs = timing.touchedJobCount();
    for (int index = 0; index < jobs; index++) {
      changedJobs[index] = timing.touchedJob(index);
    }
    int machines = timing.retimedMachineCount();
    for (int index = 0; index < machines; index++) {
      retimedMachines[index] = timing.retimedMachine(index);
      retimedFrom[index] = timing.retimedFrom(retimedMachines[index]);
    }
    timing.keep();
    for (int index = 0; index < machines; index++) {
      markRuns(retimedMachines[index], retimedFrom[index]);
    }
    for (int index = 0; index < jobs; index++) {
      assignBlame(changedJobs[index]);
    }
  }

  int operationAt(int machine, int position) {
    return plan.sequence[machine][position];
  }

  /** Any free operation, though more often one that makes its job late. */
  int pickOperation(Dice dice) {
    int operation = dice.pick(kin.free);
    for (int draw = 0; draw < DRAWS && blameOf[operation] == 0; draw++) {
      operation = dice.pick(kin.free);
    }
    return operation;
  }

  static final int DRAWS = (int) Knob.of("draws", 1);

  /** An operation of the same family that is about as urgent; possibly the same one. */
  int pickPeer(int operation, int reach, Dice dice) {
    int[] family = kin.family[operation];
    int place = kin.placeInFamily[operation];
    int low = Math.max(0, place - reach);
    return family[low + dice.below(Math.min(family.length, place + reach + 1) - low)];
  }

  /**
   * The first position on a machine whose operation ends after a time; its length where none does.
   */
  int positionAt(int machine, int time) {
    int[] sequence = plan.sequence[machine];
    int low = 0;
    for (int left = plan.length[machine]; left > 0; ) {
      int half = left >>> 1;
      // All ones where the operation ends by then. A branch here would be mispredicted half the
      // time.
      int passed = (timing.end(sequence[low + half]) - time - 1) >> 31;
      low += (left - half) & passed;
      left = half;
    }
    return low;
  }

  /** The position between two runs that is nearest to a time. */
  int gapNear(int machine, int time) {
    int position = positionAt(machine, time);
    if (position == plan.length[machine]) {
      return position;
    }
    int operation = operationAt(machine, position);
    return position - runFrom[operation] < runTo[operation] - position
        ? runFrom[operation]
        : runTo[operation];
  }

  private void markRuns(int machine, int from) {
    int[] sequence = plan.sequence[machine];
    int length = plan.length[machine];
    int first = from;
    for (int position = from; position < length; position++) {
      int operation = sequence[position];
      first = timing.opensRun(operation) ? position : first;
      runFrom[operation] = first;
      if (blameOf[operation] != 0) {
        blame[blamedMachine[operation]] -= blameOf[operation];
        blame[machine] += blameOf[operation];
        blamedMachine[operation] = machine;
      }
    }
    int last = length;
    for (int position = length - 1; position >= from; position--) {
      int operation = sequence[position];
      runTo[operation] = last;
      last = timing.opensRun(operation) ? position : last;
    }
  }

  /**
   * Operations on one machine tend to move together, so they do not excuse each other: the last of
   * them takes the blame as if the others were not there.
   */
  private void assignBlame(int job) {
    int first = lab.firstOperation[job];
    int limit = lab.firstOperation[job + 1];
    int last = first;
    for (int operation = first + 1; operation < limit; operation++) {
      last = timing.end(operation) > timing.end(last) ? operation : last;
    }
    int machine = timing.machine(last);
    int due = lab.due[job];
    int completion = Math.max(due, timing.end(last));
    int elsewhere = due;
    for (int operation = first; operation < limit; operation++) {
      freeUntil[operation] = completion;
      blame[blamedMachine[operation]] -= blameOf[operation];
      blameOf[operation] = 0;
      if (timing.machine(operation) != machine || lab.pins.isPinned(operation)) {
        elsewhere = Math.max(elsewhere, timing.end(operation));
      }
    }
    freeUntil[last] = elsewhere;
    blameOf[last] = (long) lab.weight[job] * (completion - elsewhere);
    blamedMachine[last] = machine;
    blame[machine] += blameOf[last];
  }
}
