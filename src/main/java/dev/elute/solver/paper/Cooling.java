package dev.elute.solver.paper;

/** The temperature and the stopping rule of the paper's section 5.3. */
final class Cooling {

  static final int DESCENT_ITERATIONS = 100;
  static final int PLATEAU_ITERATIONS = 400;
  static final int PLATEAU_ACCEPTANCES = 80;

  private static final double FIRST_ACCEPTANCE = 0.8;
  private static final int FROZEN_PLATEAUS = 3;

  private final double factor;
  private final long maxIterations;

  private long iterations;
  private double descentVariation;
  private double temperature;
  private int plateauIterations;
  private int plateauAcceptances;
  private boolean plateauChangedTardiness;
  private int frozenPlateaus;

  Cooling(double factor, long maxIterations) {
    this.factor = factor;
    this.maxIterations = maxIterations;
  }

  /**
   * Judges one neighbour, which is one iteration.
   *
   * @param change the tardiness that it adds
   * @param chance a uniform draw from 0, included, to 1
   */
  boolean accepts(double change, double chance) {
    iterations++;
    if (iterations <= DESCENT_ITERATIONS) {
      descentVariation += Math.abs(change);
      if (iterations == DESCENT_ITERATIONS) {
        temperature = descentVariation / DESCENT_ITERATIONS / -StrictMath.log(FIRST_ACCEPTANCE);
      }
      return change <= 0;
    }
    boolean accepted = change <= 0 || chance < StrictMath.exp(-change / temperature);
    plateauIterations++;
    plateauAcceptances += accepted ? 1 : 0;
    // A move that changes nothing is always accepted, so counting it would put off the end for
    // ever.
    plateauChangedTardiness |= accepted && change != 0;
    if (plateauIterations == PLATEAU_ITERATIONS || plateauAcceptances == PLATEAU_ACCEPTANCES) {
      nextPlateau();
    }
    return accepted;
  }

  /** Whether the paper's rule says to stop. */
  boolean isOver() {
    return frozenPlateaus >= FROZEN_PLATEAUS || iterations >= maxIterations;
  }

  long iterations() {
    return iterations;
  }

  /** Zero during the descent. */
  double temperature() {
    return temperature;
  }

  private void nextPlateau() {
    temperature *= factor;
    frozenPlateaus = plateauChangedTardiness ? 0 : frozenPlateaus + 1;
    plateauIterations = 0;
    plateauAcceptances = 0;
    plateauChangedTardiness = false;
  }
}
