package dev.elute.insight;

import java.util.List;

/**
 * Single changes to the lab, best first.
 *
 * @param progress the share of the work that is done, from 0 to 1
 * @param present the plan that the trials started from
 * @param baseline the best plan known for the unchanged lab, after the same effort as the changes
 * @param noiseMinutes how far equal searches of the unchanged lab differed in weighted tardiness
 */
public record Advice(
    double progress,
    String summary,
    Outcome present,
    Outcome baseline,
    long noiseMinutes,
    List<Suggestion> suggestions) {

  public Advice {
    suggestions = List.copyOf(suggestions);
  }
}
