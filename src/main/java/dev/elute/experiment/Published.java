package dev.elute.experiment;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The figures of the paper's Tables 2 to 8, with the digits that it prints. */
final class Published {

  private static final Map<String, BigDecimal> FIGURES = new HashMap<>();

  static {
    for (String line : Html.resource("published.csv").lines().skip(1).toList()) {
      int lastComma = line.lastIndexOf(',');
      FIGURES.put(line.substring(0, lastComma), new BigDecimal(line.substring(lastComma + 1)));
    }
  }

  private Published() {}

  /**
   * One figure, where the paper has it.
   *
   * @param figure effect or interaction, of algorithms; largest-effect, f or threshold, of a term
   */
  static Optional<BigDecimal> of(Study study, int jobs, String figure, String subject) {
    return Optional.ofNullable(FIGURES.get(study.id() + "," + jobs + "," + figure + "," + subject));
  }
}
