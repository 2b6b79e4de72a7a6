package dev.elute.store;

import dev.elute.problem.Problem;
import dev.elute.schedule.Schedule;

/** A problem and a schedule of it. */
public record Planned(Problem problem, Schedule schedule) {}
