package dev.elute.solver.rule;

/**
 * The indices of the paper's equations 1 to 4. Each is given as its natural logarithm, which orders
 * operations alike and does not underflow for a distant due date.
 *
 * @param meanProcessing over all operations
 * @param meanSetup over all operations
 */
record Priorities(double k1, double k2, double k3, double meanProcessing, double meanSetup) {

  double logAtc(Candidate candidate) {
    double slack =
        Math.max(0, (double) candidate.due() - candidate.processing() - candidate.machineFreeAt());
    return -StrictMath.log(candidate.processing()) - slack / (k1 * meanProcessing);
  }

  double logAtcs(Candidate candidate) {
    // Changeovers can cost time even where no operation has setup minutes of its own.
    return logAtc(candidate) - candidate.setup() / (k2 * (meanSetup > 0 ? meanSetup : 1));
  }

  double logAtcoee(Candidate candidate) {
    double effectiveness =
        (double) candidate.processing() / (candidate.end() - candidate.machineFreeAt());
    return logAtc(candidate) + effectiveness / k2;
  }

  double logAtcoeef(Candidate candidate) {
    return logAtcoee(candidate) - candidate.flexibility() / k3;
  }
}
