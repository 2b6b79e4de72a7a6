package dev.elute.experiment;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** A Gaussian kernel estimate of a density, with Silverman's bandwidth. */
final class Density {

  /** Keeps a sample of one value, or of equal values, drawable. */
  private static final double MIN_BANDWIDTH = 0.08;

  private final double[] sample;
  private final double bandwidth;

  Density(double[] sample) {
    this.sample = sample.clone();
    DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
    double quartileRange = statistics.getPercentile(75) - statistics.getPercentile(25);
    double spread = Math.min(statistics.getStandardDeviation(), quartileRange / 1.34);
    bandwidth = Math.max(MIN_BANDWIDTH, 0.9 * spread * Math.pow(sample.length, -0.2));
  }

  /** Zero everywhere for an empty sample. */
  double at(double position) {
    return Arrays.stream(sample)
        .map(value -> (position - value) / bandwidth)
        .map(distance -> Math.exp(-distance * distance / 2) / (bandwidth * Math.sqrt(2 * Math.PI)))
        .average()
        .orElse(0);
  }
}
