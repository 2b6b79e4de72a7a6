package dev.elute.format.json;

import dev.elute.problem.Job;
import dev.elute.problem.Operation;
import dev.elute.problem.Problem;
import dev.elute.schedule.Assignment;
import dev.elute.schedule.ColumnUse;
import dev.elute.schedule.JobResult;
import dev.elute.schedule.KeyFigures;
import dev.elute.schedule.MachineUse;
import dev.elute.schedule.Provenance;
import dev.elute.schedule.Run;
import dev.elute.schedule.Schedule;
import dev.elute.solver.bound.UnavoidablyLate;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a schedule's totals first and its long lists last. Every field is always present. */
final class ScheduleWriter extends JsonOutput {
  private final Problem problem;
  private final Schedule schedule;
  private final Map<String, ? extends @Nullable Object> moreFields;

  ScheduleWriter(
      Problem problem, Schedule schedule, Map<String, ? extends @Nullable Object> moreFields) {
    super(problem.timeZone());
    this.problem = problem;
    this.schedule = schedule;
    this.moreFields = moreFields;
  }

  @Override
  void writeFields() throws IOException {
    for (Map.Entry<String, ? extends @Nullable Object> entry : moreFields.entrySet()) {
      field(entry.getKey(), entry.getValue());
    }
    KeyFigures figures = KeyFigures.of(problem, schedule.assignments());
    field("timeZone", zone.getId().equals("Z") ? "UTC" : zone.getId());
    field("feasible", schedule.feasible());
    field("totalTardinessMinutes", schedule.totalTardinessMinutes());
    field("weightedTardinessMinutes", schedule.weightedTardinessMinutes());
    field("minutesPastDeadline", figures.minutesPastDeadline());
    field("lowerBoundMinutes", schedule.lowerBoundMinutes());
    field("optimal", schedule.optimal());
    writeProvenance(schedule.provenance());
    writeKeyFigures(figures);
    Set<String> unavoidablyLate = UnavoidablyLate.jobs(problem, schedule);
    json.writeArrayFieldStart("jobs");
    for (JobResult job : JobResult.all(problem, schedule.assignments())) {
      writeJob(job, unavoidablyLate.contains(job.id()));
    }
    json.writeEndArray();
    writeAssignments();
  }

  private void writeProvenance(@Nullable Provenance provenance) throws IOException {
    if (provenance == null) {
      field("provenance", null);
      return;
    }
    json.writeObjectFieldStart("provenance");
    field("algorithm", provenance.algorithm());
    field("seed", provenance.seed());
    field("threads", provenance.threads());
    field("searchMillis", provenance.searchMillis());
    field("iterations", provenance.iterations());
    field("score", provenance.score());
    json.writeEndObject();
  }

  private void writeKeyFigures(KeyFigures figures) throws IOException {
    json.writeObjectFieldStart("keyFigures");
    field("jobs", figures.jobs());
    field("lateJobs", figures.lateJobs());
    field("onTimeShare", figures.onTimeShare());
    field("totalTardinessMinutes", figures.totalTardinessMinutes());
    field("weightedTardinessMinutes", figures.weightedTardinessMinutes());
    field("worstTardinessMinutes", figures.worstTardinessMinutes());
    field("worstJob", figures.worstJob());
    field("missedDeadlines", figures.missedDeadlines());
    field("minutesPastDeadline", figures.minutesPastDeadline());
    field("setups", figures.setups());
    field("setupMinutes", figures.setupMinutes());
    field("end", figures.end());
    json.writeArrayFieldStart("machines");
    for (MachineUse machine : figures.machines()) {
      writeMachine(machine);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("columns");
    for (ColumnUse column : figures.columns()) {
      writeColumn(column);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeMachine(MachineUse machine) throws IOException {
    json.writeStartObject();
    field("id", machine.id());
    field("operations", machine.operations());
    field("setups", machine.setups());
    field("processingMinutes", machine.processingMinutes());
    field("setupMinutes", machine.setupMinutes());
    field("waitingMinutes", machine.waitingMinutes());
    field("downtimeMinutes", machine.downtimeMinutes());
    field("idleMinutes", machine.idleMinutes());
    field("busyShare", machine.busyShare());
    json.writeEndObject();
  }

  private void writeColumn(ColumnUse column) throws IOException {
    json.writeStartObject();
    field("id", column.id());
    field("count", column.count());
    field("runs", column.runs());
    field("heldMinutes", column.heldMinutes());
    field("peak", column.peak());
    field("allInUseMinutes", column.allInUseMinutes());
    field("heldShare", column.heldShare());
    json.writeEndObject();
  }

  private void writeJob(JobResult job, boolean unavoidablyLate) throws IOException {
    json.writeStartObject();
    field("id", job.id());
    field("completion", job.completion());
    field("due", job.due());
    field("deadline", job.deadline());
    field("tardinessMinutes", job.tardinessMinutes());
    field("weightedTardinessMinutes", job.weightedTardinessMinutes());
    field("minutesPastDeadline", job.minutesPastDeadline());
    field("unavoidablyLate", unavoidablyLate);
    json.writeEndObject();
  }

  private void writeAssignments() throws IOException {
    Map<String, String> jobs = new HashMap<>();
    for (Job job : problem.jobs()) {
      for (Operation operation : job.operations()) {
        jobs.put(operation.id(), job.id());
      }
    }
    Map<String, Run> runs = new HashMap<>();
    for (Run run : Run.all(problem, schedule.assignments())) {
      for (Assignment assignment : run.assignments()) {
        runs.put(assignment.operation(), run);
      }
    }
    json.writeArrayFieldStart("assignments");
    for (Assignment assignment : schedule.assignments()) {
      Run run = Objects.requireNonNull(runs.get(assignment.operation()), "an unknown machine");
      json.writeStartObject();
      field("operation", assignment.operation());
      field("machine", assignment.machine());
      field("setupStart", assignment.setupStart());
      field("start", assignment.start());
      field("end", assignment.end());
      field("job", jobs.get(assignment.operation()));
      field("family", run.family());
      field("column", run.column());
      field("columnUnit", run.columnUnit());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
