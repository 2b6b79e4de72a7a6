package dev.elute.solver.anneal;

/**
 * Shifts consecutive operations along their machine. Where changeovers differ, it draws several
 * such shifts and proposes the one that adds the least setup, which takes only three look-ups each.
 */
final class ShiftStretch extends Move {

  private final int draws;
  final double size = Knob.of("ssize", 3), distance = Knob.of("sdist", 10);

  ShiftStretch(Walker walker) {
    super(walker);
    draws = lab.problem.changeovers().isEmpty() ? 1 : (int) Knob.of("sdraws", 12);
  }

  @Override
  boolean propose(int operation) {
    int machine = timing.machine(operation);
    int[] sequence = board.plan.sequence[machine];
    int length = board.plan.length[machine];
    int bestFirst = 0;
    int bestMiddle = 0;
    int bestLast = 0;
    int leastSetup = Integer.MAX_VALUE;
    for (int draw = 1 + dice.below(draws); draw > 0; draw--) {
      // The stretches from first to middle and from middle to last change places.
      int middle = timing.position(operation);
      int jump = dice.spread(distance);
      int count = 1 + (int) ((draws == 1 ? 0.5 : size) * dice.exponential());
      int first = Math.max(0, middle - (jump < 0 ? -jump : count));
      int last = Math.min(length, middle + (jump < 0 ? count : jump + 1));
      if (first == middle) {
        return false;
      }
      int before = first == 0 ? lab.pins.lastFamily(machine) : lab.familyOf[sequence[first - 1]];
      int setup =
          addedSetup(before, operation)
              + addedSetup(lab.familyOf[sequence[last - 1]], sequence[first]);
      setup += last < length ? addedSetup(lab.familyOf[sequence[middle - 1]], sequence[last]) : 0;
      if (setup < leastSetup) {
        leastSetup = setup;
        bestFirst = first;
        bestMiddle = middle;
        bestLast = last;
      }
    }
    edit.splice(machine, bestFirst, bestLast).add(sequence, bestMiddle, bestLast);
    edit.add(sequence, bestFirst, bestMiddle);
    return true;
  }

  private int addedSetup(int lastFamily, int operation) {
    int setup = lastFamily == lab.familyOf[operation] ? 0 : lab.setupAfter(lastFamily, operation);
    return setup - timing.setupMinutes(operation);
  }
}
