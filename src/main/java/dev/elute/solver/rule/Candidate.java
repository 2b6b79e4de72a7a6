package dev.elute.solver.rule;

/**
 * An operation as it would run if it came next on a machine. Times are minutes from the plan's
 * start.
 *
 * @param due its job's due date
 * @param machineFreeAt when the machine is free
 * @param setup 0 where it needs none
 * @param end when it would end
 * @param flexibility the share of the lab's machines that are eligible for it
 */
record Candidate(
    int processing, int due, int machineFreeAt, int setup, int end, double flexibility) {}
