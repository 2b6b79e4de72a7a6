package dev.elute.rest.job;

/**
 * How much work the server takes on.
 *
 * @param solvers jobs that run at once
 * @param maxQueued jobs that may wait beyond those
 * @param maxSeconds the longest search
 * @param maxThreads the most threads of one job
 */
public record Capacity(int solvers, int maxQueued, int maxSeconds, int maxThreads) {}
