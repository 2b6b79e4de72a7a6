package dev.elute.solver.anneal;

import dev.elute.timing.Lab;

/** Consecutive operations on one machine, and those of them that a move carries elsewhere. */
final class Block {

  // Out of 100, cumulative: how often a part of a run is all of it, its tail, or its head.
  private static final int WHOLE = 45;
  private static final int TAIL = 70;
  private static final int HEAD = 90;

  /** How many of a new run's first operations compete to open it. */
  private static final int OPENERS = 4;

  int machine;
  int from;
  int to;

  /** Filled by {@link #lift}. */
  final int[] carried;

  int carriedCount;

  private final Board board;
  private final Lab lab;

  Block(Board board) {
    this.board = board;
    lab = board.lab;
    carried = new int[lab.operationCount];
  }

  Block span(int newMachine, int newFrom, int newTo) {
    machine = newMachine;
    from = newFrom;
    to = newTo;
    return this;
  }

  Block single(int operation) {
    int position = board.timing.position(operation);
    return span(board.timing.machine(operation), position, position + 1);
  }

  Block run(int operation) {
    return span(board.timing.machine(operation), board.runFrom[operation], board.runTo[operation]);
  }

  /** An operation's run, or its head or tail cut at the operation, or the operation alone. */
  Block partOfRun(int operation, Dice dice) {
    run(operation);
    int position = board.timing.position(operation);
    int shape = dice.below(100);
    if (shape < WHOLE) {
      return this;
    }
    if (shape < TAIL) {
      return span(machine, position, to);
    }
    return span(machine, shape < HEAD ? from : position, position + 1);
  }

  /** Takes in the next run, or the one before, where there is one. */
  Block grow(boolean forward) {
    if (forward && to < board.plan.length[machine]) {
      to = board.runTo[board.operationAt(machine, to)];
    } else if (!forward && from > 0) {
      from = board.runFrom[board.operationAt(machine, from - 1)];
    }
    return this;
  }

  int first() {
    return board.operationAt(machine, from);
  }

  int begin() {
    return board.timing.begin(first());
  }

  int end() {
    return board.timing.end(board.operationAt(machine, to - 1));
  }

  boolean overlaps(Block other) {
    return machine == other.machine && from < other.to && other.from < to;
  }

  /** Copies out the operations that may run on the target. Returns whether that is all of them. */
  boolean lift(int target) {
    int[] sequence = board.plan.sequence[machine];
    int count = 0;
    for (int position = from; position < to; position++) {
      carried[count] = sequence[position];
      count += lab.isEligible(sequence[position], target) ? 1 : 0;
    }
    carriedCount = count;
    return count == to - from;
  }

  /** Opens the splice over this block, with the operations that {@link #lift} left behind. */
  Edit vacate(Edit edit) {
    edit.splice(machine, from, to);
    if (carriedCount < to - from) {
      int[] sequence = board.plan.sequence[machine];
      for (int position = from, next = 0; position < to; position++) {
        if (next < carriedCount && carried[next] == sequence[position]) {
          next++;
        } else {
          edit.add(sequence[position]);
        }
      }
    }
    return edit;
  }

  /**
   * Adds the carried operations as a run, opened by whichever of the first few has the shortest
   * setup.
   */
  void addCarried(Edit edit) {
    int opener = 0;
    int rivals = board.kin.batching > 0 ? Math.min(carriedCount, OPENERS) : 0;
    for (int index = 1; index < rivals; index++) {
      if (lab.setupMinutes[carried[index]] < lab.setupMinutes[carried[opener]]
          && lab.familyOf[carried[index]] == lab.familyOf[carried[0]]) {
        opener = index;
      }
    }
    if (opener > 0) {
      edit.add(carried[opener]);
      edit.add(carried, 0, opener++);
    }
    edit.add(carried, opener, carriedCount);
  }

  /** Deals the carried operations into a run by urgency. */
  void mergeInto(Block run, Edit edit) {
    int[] sequence = board.plan.sequence[run.machine];
    int first = run.placeFor(carried[0], run.from);
    int last = first;
    for (int index = 1; index < carriedCount; index++) {
      last = run.placeFor(carried[index], last);
    }
    edit.splice(run.machine, first, last);
    for (int index = 0, position = first; index < carriedCount; index++) {
      for (int place = run.placeFor(carried[index], position); position < place; position++) {
        edit.add(sequence[position]);
      }
      edit.add(carried[index]);
    }
  }

  /** Takes an operation out of this run, and puts another in by urgency. */
  void replace(int leaving, int coming, Edit edit) {
    int position = board.timing.position(leaving);
    int place = placeFor(coming, from);
    edit.splice(machine, position, position + 1);
    edit.splice(machine, place, place).add(coming);
  }

  /**
   * Becomes a run outside the block that the operation could join. Returns false where it finds
   * none.
   */
  boolean otherRunFor(int operation, Block block, Dice dice) {
    for (int draw = 0; draw < 3; draw++) {
      if (!run(dice.pick(board.kin.family[operation])).overlaps(block)
          && lab.isEligible(operation, machine)) {
        return true;
      }
    }
    return false;
  }

  /** Shrinks a run to its first operations, but leaves it an opener that has the shorter setup. */
  void head(int count) {
    if (from + count < to
        && lab.setupMinutes[first()] < lab.setupMinutes[board.operationAt(machine, from + count)]) {
      from++;
    }
    to = from + count;
  }

  /**
   * The first position from {@code start} on that has a less urgent operation, by which time this
   * one is released, and where it would not lengthen the run's setup.
   */
  private int placeFor(int operation, int start) {
    int[] sequence = board.plan.sequence[machine];
    int position = start;
    if (position == from && lab.setupMinutes[sequence[from]] < lab.setupMinutes[operation]) {
      position++;
    }
    while (position < to
        && (lab.urgencyRank[sequence[position]] < lab.urgencyRank[operation]
            || board.timing.end(sequence[position]) <= lab.release[operation])) {
      position++;
    }
    return position;
  }
}
