package dev.elute.schedule;

/**
 * What produced a schedule.
 *
 * @param searchMillis from the start of the search to this schedule
 * @param iterations the moves tried by then
 * @param score in Timefold's notation, such as {@code 0hard/-120medium/-4500soft}
 */
public record Provenance(
    String algorithm, long seed, int threads, long searchMillis, long iterations, String score) {}
