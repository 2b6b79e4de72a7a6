package dev.elute.solver.anneal;

import dev.elute.timing.Cost;

/**
 * The temperatures and prices of each stage, scaled to the problem so that nobody has to tune them.
 */
final class Cooling {

  private final double hottest;
  private final double coldest;
  private final double meanWeight;
  private final double meanSetup;
  private final double meanProcessing;

  final double MACHINE = Knob.of("mach", 0);
  final double SETUP = Knob.of("setup", 1);
  final double END = Knob.of("end", 0);
  final double POW = Knob.of("pow", 0.5);

  final double L0 = Knob.of("l0", 1), L1 = Knob.of("l1", 0.3);

  Cooling(Kin kin) {
    meanWeight = kin.meanWeight;
    meanSetup = kin.meanSetup;
    meanProcessing = kin.meanProcessing;
    double scale =
        meanWeight * (0.5 * kin.meanProcessing + kin.meanSetup * Math.min(10, kin.meanFamilySize));
    hottest = Knob.of("hot", 1) * scale;
    coldest = Knob.of("cold", 0.05) * scale;
  }

  /** From free to frozen, as progress goes from 0 to 1. */
  Energy search(double progress) {
    double temperature =
        progress < 0.9
            ? between(hottest, coldest, progress / 0.9)
            : between(coldest, coldest / 30, (progress - 0.9) / 0.1);
    double guidance = meanWeight * StrictMath.pow(temperature / hottest, POW);
    double share = L0 + (L1 - L0) * progress;
    return new Energy(
        temperature,
        progress < 0.9 ? Math.max(0, Math.min(1, share)) : 0,
        30 * meanWeight * hottest / temperature,
        0,
        SETUP * guidance,
        END * guidance,
        MACHINE * guidance);
  }

  /** Mends a former plan: too cold to wander off, and with a price on each operation moved. */
  Energy repair(double progress) {
    double price = 0.1 * meanWeight * meanProcessing;
    return new Energy(
        between(5 * price, price / 10, progress),
        0,
        1000 * meanWeight,
        price,
        0.01 * meanWeight,
        0,
        0);
  }

  /** Works on the tie-break, at prices so low that no minute of tardiness is worth it. */
  Energy polish(double progress) {
    double perPoint = 1e-11;
    double first = Cost.PER_SETUP_MINUTE * meanSetup / 4 + meanProcessing;
    return new Energy(
        perPoint * between(first, meanProcessing / 20, progress),
        0,
        1e12,
        perPoint * Cost.PER_MOVED_OPERATION,
        perPoint * Cost.PER_SETUP_MINUTE,
        perPoint,
        0);
  }

  private static double between(double first, double last, double progress) {
    return first * StrictMath.pow(last / first, progress);
  }
}
