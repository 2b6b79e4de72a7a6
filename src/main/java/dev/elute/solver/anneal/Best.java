package dev.elute.solver.anneal;

import dev.elute.timing.Cost;
import dev.elute.timing.Lab;
import dev.elute.timing.Plan;
import dev.elute.timing.Totals;

/** The least costly plan that one thread has seen. */
final class Best {

  final Plan plan;
  long minutesPastDeadline = Long.MAX_VALUE;
  long weightedTardiness;
  long tieBreak;

  Best(Lab lab) {
    plan = new Plan(lab);
  }

  void consider(Plan candidate, Totals totals) {
    boolean better =
        totals.minutesPastDeadline != minutesPastDeadline
            ? totals.minutesPastDeadline < minutesPastDeadline
            : totals.weightedTardiness != weightedTardiness
                ? totals.weightedTardiness < weightedTardiness
                : totals.tieBreak() < tieBreak;
    if (better) {
      plan.copyFrom(candidate);
      minutesPastDeadline = totals.minutesPastDeadline;
      weightedTardiness = totals.weightedTardiness;
      tieBreak = totals.tieBreak();
    }
  }

  Cost cost() {
    return new Cost(minutesPastDeadline, weightedTardiness, tieBreak);
  }
}
