package dev.elute.experiment;

import java.util.ArrayList;
import java.util.List;

/**
 * The paper's full factorial design: every treatment on every problem.
 *
 * @param replicates how many problems of each type
 * @param seed chooses the set of problems
 */
record Design(Study study, List<Treatment> treatments, int replicates, long seed) {

  /** The high load first: it is the one that tells algorithms apart. */
  static final List<Integer> LOADS = List.of(140, 70);

  static final List<Integer> ROUTINGS = List.of(10, 20);
  static final List<Integer> SETUP_SHARES = List.of(50, 75);
  static final List<Integer> ELIGIBLE = List.of(2, 4, 6, 10);
  static final int PAPER_REPLICATES = 10;

  /** More than any design has problems, so two seeds never share one. */
  private static final long SEED_STRIDE = 1000;

  static Design of(Study study, boolean quick, long seed) {
    return new Design(study, study.treatments(), quick ? 1 : PAPER_REPLICATES, seed);
  }

  static List<Generator> types(int jobs) {
    List<Generator> types = new ArrayList<>();
    for (int routings : ROUTINGS) {
      for (int setupShare : SETUP_SHARES) {
        for (int eligible : ELIGIBLE) {
          types.add(new Generator(jobs, routings, setupShare, eligible));
        }
      }
    }
    return types;
  }

  /** Each problem has its own seed, since the F-tests take problems to be independent. */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    long problemSeed = seed * SEED_STRIDE;
    for (int replicate = 0; replicate < replicates; replicate++) {
      for (int jobs : LOADS) {
        for (Generator type : types(jobs)) {
          problemSeed++;
          for (Treatment treatment : treatments) {
            trials.add(new Trial(type, problemSeed, treatment));
          }
        }
      }
    }
    return trials;
  }

  boolean quick() {
    return replicates < PAPER_REPLICATES;
  }

  /** The command that runs this design, less its folder. */
  String command() {
    return "experiment "
        + study.id()
        + (quick() ? " --quick" : "")
        + (seed == 0 ? "" : " --seed " + seed);
  }
}
