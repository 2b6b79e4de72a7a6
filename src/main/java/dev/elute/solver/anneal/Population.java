package dev.elute.solver.anneal;

import dev.elute.timing.Plan;
import java.util.ArrayList;
import java.util.List;

/** Plans that are annealed side by side. Now and then a good one takes the place of a bad one. */
final class Population {

  private static final double SMOOTHING = 0.3;

  private final List<Plan> plans = new ArrayList<>();

  /** Smoothed over rounds, so that a plan is judged by its valley and not by its last move. */
  private final double[] energies;

  Population(Plan first, int size) {
    for (int index = 0; index < size; index++) {
      plans.add(first.copy());
    }
    energies = new double[size];
  }

  int size() {
    return plans.size();
  }

  Plan plan(int index) {
    return plans.get(index);
  }

  void update(int index, Plan plan, double energy) {
    plans.get(index).copyFrom(plan);
    energies[index] += SMOOTHING * (energy - energies[index]);
  }

  void replaceWorst(Dice dice) {
    int worst = 0;
    for (int index = 1; index < size(); index++) {
      worst = energies[index] > energies[worst] ? index : worst;
    }
    int winner = dice.below(size());
    for (int draw = 0; draw < 3; draw++) {
      int rival = dice.below(size());
      winner = energies[rival] < energies[winner] ? rival : winner;
    }
    plans.get(worst).copyFrom(plans.get(winner));
    energies[worst] = energies[winner];
  }
}
