package dev.elute.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * Fixed-effects analysis of variance of a balanced factorial design, with main effects and
 * two-factor interactions. Higher interactions stay in the residual.
 */
final class Anova<T> {

  /** The level of the F-tests. */
  static final double LEVEL = 0.01;

  record Factor<T>(String name, Function<T, Object> level) {}

  /**
   * A main effect or an interaction.
   *
   * @param effects for each level, or pair of levels, what it adds to the terms below it
   */
  record Term(String name, Map<List<Object>, Double> effects, double sumOfSquares, int freedom) {

    double effect(Object... levels) {
      return Objects.requireNonNull(effects.get(List.of(levels)));
    }

    double largestEffect() {
      return effects.values().stream().mapToDouble(Math::abs).max().orElseThrow();
    }
  }

  private final List<T> rows;
  private final ToDoubleFunction<T> response;
  private final double grandMean;
  private final List<Term> mainEffects = new ArrayList<>();
  private final List<Term> interactions = new ArrayList<>();
  private final double residualSumOfSquares;
  private final int residualFreedom;

  Anova(List<T> rows, List<Factor<T>> factors, ToDoubleFunction<T> response) {
    this.rows = rows;
    this.response = response;
    grandMean = rows.stream().mapToDouble(response).average().orElseThrow();
    for (Factor<T> factor : factors) {
      Map<List<Object>, Double> effects = centredMeans(List.of(factor));
      mainEffects.add(term(factor.name(), effects, effects.size() - 1));
    }
    for (int first = 0; first < factors.size(); first++) {
      for (int second = first + 1; second < factors.size(); second++) {
        Map<List<Object>, Double> effects =
            centredMeans(List.of(factors.get(first), factors.get(second)));
        interactions.add(interaction(mainEffects.get(first), mainEffects.get(second), effects));
      }
    }
    List<Term> terms = Stream.concat(mainEffects.stream(), interactions.stream()).toList();
    double total =
        rows.stream().mapToDouble(response).map(value -> Math.pow(value - grandMean, 2)).sum();
    residualSumOfSquares = total - terms.stream().mapToDouble(Term::sumOfSquares).sum();
    residualFreedom = rows.size() - 1 - terms.stream().mapToInt(Term::freedom).sum();
  }

  double grandMean() {
    return grandMean;
  }

  List<Term> mainEffects() {
    return mainEffects;
  }

  List<Term> interactions() {
    return interactions;
  }

  double residualSumOfSquares() {
    return residualSumOfSquares;
  }

  int residualFreedom() {
    return residualFreedom;
  }

  double fisher(Term term) {
    return (term.sumOfSquares() / term.freedom()) / (residualSumOfSquares / residualFreedom);
  }

  /** The F above which the term is significant. */
  double threshold(Term term) {
    return new FDistribution(term.freedom(), residualFreedom)
        .inverseCumulativeProbability(1 - LEVEL);
  }

  private Term interaction(Term first, Term second, Map<List<Object>, Double> effects) {
    if (effects.size() != first.effects().size() * second.effects().size()) {
      throw new IllegalArgumentException("the design is not balanced");
    }
    effects.replaceAll(
        (levels, mean) -> mean - first.effect(levels.get(0)) - second.effect(levels.get(1)));
    return term(first.name() + " x " + second.name(), effects, first.freedom() * second.freedom());
  }

  private Term term(String name, Map<List<Object>, Double> effects, int freedom) {
    double squares = effects.values().stream().mapToDouble(effect -> effect * effect).sum();
    return new Term(name, effects, squares * rows.size() / effects.size(), freedom);
  }

  /** The mean of each cell of these factors, less the grand mean. */
  private Map<List<Object>, Double> centredMeans(List<Factor<T>> factors) {
    Map<List<Object>, List<T>> cells = new LinkedHashMap<>();
    for (T row : rows) {
      List<Object> levels = factors.stream().map(factor -> factor.level().apply(row)).toList();
      cells.computeIfAbsent(levels, unused -> new ArrayList<>()).add(row);
    }
    Map<List<Object>, Double> means = new LinkedHashMap<>();
    cells.forEach(
        (levels, cell) -> {
          if (cell.size() * cells.size() != rows.size()) {
            throw new IllegalArgumentException("the design is not balanced");
          }
          means.put(levels, cell.stream().mapToDouble(response).sum() / cell.size() - grandMean);
        });
    return means;
  }
}
