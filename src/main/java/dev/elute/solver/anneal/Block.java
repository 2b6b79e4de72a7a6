package dev.elute.solver.anneal;

/** Consecutive operations on one machine, and those of them that a move carries elsewhere. */
final class Block {

  int machine;
  int from;
  int to;

  /** Filled by {@link #lift}. */
  final int[] carried;

  int carriedCount;

  private final Board board;

  Block(Board board) {
    this.board = board;
    carried = new int[board.lab.operationCount];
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

  static final int WHOLE = (int) Knob.of("whole", 45);
  static final int TAIL = WHOLE + (int) Knob.of("tail", 25);
  static final int HEAD = TAIL + (int) Knob.of("head", 20);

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
      count += board.lab.isEligible(sequence[position], target) ? 1 : 0;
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

  void addCarried(Edit edit) {
    edit.add(carried, 0, carriedCount);
  }

  /** Deals the carried operations into a run, each before the first that can wait longer. */
  void mergeInto(Block run, Edit edit) {
    edit.splice(run.machine, run.from, run.to);
    int[] sequence = board.plan.sequence[run.machine];
    int position = run.from;
    for (int index = 0; index < carriedCount; index++) {
      int operation = carried[index];
      while (position < run.to
          && board.freeUntil[sequence[position]] <= board.freeUntil[operation]) {
        edit.add(sequence[position++]);
      }
      edit.add(operation);
    }
    edit.add(sequence, position, run.to);
  }
}
