package dev.elute.insight;

/**
 * What one change to the lab did in trial.
 *
 * @param savedMinutes weighted tardiness saved against the unchanged lab after the same effort
 * @param helps whether the gain is larger than what search luck could explain
 * @param rounds how many searches the change was given; finalists get more
 */
public record Suggestion(
    LabChange change,
    Outcome outcome,
    long savedMinutes,
    int lateJobsAvoided,
    long savedMinutesPastDeadline,
    boolean helps,
    int rounds,
    String sentence) {}
