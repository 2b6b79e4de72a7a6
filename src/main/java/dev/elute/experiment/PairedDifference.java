package dev.elute.experiment;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How far one algorithm is below another on the same problems. Pairing removes the spread between
 * problems, which the paper's analysis of variance leaves in its residual.
 *
 * @param lead the mean of the second's values less the first's
 * @param margin half the width of the lead's confidence interval, at the F-tests' level
 */
record PairedDifference(double lead, double margin, int wins, int ties, int losses) {

  static PairedDifference of(double[] first, double[] second) {
    SummaryStatistics leads = new SummaryStatistics();
    int wins = 0;
    int losses = 0;
    for (int index = 0; index < first.length; index++) {
      double lead = second[index] - first[index];
      leads.addValue(lead);
      wins += lead > 0 ? 1 : 0;
      losses += lead < 0 ? 1 : 0;
    }
    double quantile =
        new TDistribution(first.length - 1).inverseCumulativeProbability(1 - Anova.LEVEL / 2);
    double margin = quantile * leads.getStandardDeviation() / Math.sqrt(first.length);
    return new PairedDifference(
        leads.getMean(), margin, wins, first.length - wins - losses, losses);
  }

  String verdict() {
    return lead > margin ? "ahead" : lead < -margin ? "behind" : "no clear difference";
  }
}
