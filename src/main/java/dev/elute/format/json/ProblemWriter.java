package dev.elute.format.json;

import dev.elute.problem.Changeover;
import dev.elute.problem.Column;
import dev.elute.problem.ExtraWindow;
import dev.elute.problem.Family;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Method;
import dev.elute.problem.Operation;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.TableWords;
import dev.elute.problem.WeeklyWindow;
import java.io.IOException;
import java.time.LocalTime;
import java.util.List;

/** Writes what a problem states, and leaves out what is absent or the default. */
final class ProblemWriter extends JsonOutput {
  private final Problem problem;

  ProblemWriter(Problem problem) {
    super(problem.timeZone());
    this.problem = problem;
  }

  @Override
  void writeFields() throws IOException {
    optional("name", problem.name());
    field("timeZone", zone.getId().equals("Z") ? "UTC" : zone.getId());
    field("start", problem.start());
    writeOperators(problem.operators());
    optionalRows("columns", problem.columns(), this::writeColumn);
    rows("families", problem.families(), this::writeFamily);
    rows("machines", problem.machines(), this::writeMachine);
    optionalRows("changeovers", problem.changeovers(), this::writeChangeover);
    optionalRows("methods", problem.methods(), this::writeMethod);
    optional("priorities", problem.priorities().isEmpty() ? null : problem.priorities());
    writeTableWords(problem.testsTable());
    rows("jobs", problem.jobs(), this::writeJob);
  }

  private interface RowWriter<T> {
    void write(T row) throws IOException;
  }

  private <T> void rows(String name, List<T> rows, RowWriter<T> writer) throws IOException {
    json.writeArrayFieldStart(name);
    for (T row : rows) {
      json.writeStartObject();
      writer.write(row);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private <T> void optionalRows(String name, List<T> rows, RowWriter<T> writer) throws IOException {
    if (!rows.isEmpty()) {
      rows(name, rows, writer);
    }
  }

  private void writeOperators(Operators operators) throws IOException {
    if (operators.equals(Operators.ALWAYS_IN)) {
      return;
    }
    json.writeObjectFieldStart("operators");
    if (operators.weekly() != null) {
      rows("weekly", operators.weekly(), this::writeWeekly);
    }
    optionalRows("closed", operators.closed(), this::writePeriod);
    optionalRows("extra", operators.extra(), this::writeExtra);
    if (operators.launchMinutes() != 0) {
      field("launchMinutes", operators.launchMinutes());
    }
    json.writeEndObject();
  }

  private void writeWeekly(WeeklyWindow window) throws IOException {
    field("days", window.days());
    field("from", window.from().toString());
    field("to", window.to().equals(LocalTime.MIDNIGHT) ? "24:00" : window.to().toString());
    optional("count", window.count());
  }

  private void writePeriod(Period period) throws IOException {
    field("from", period.from());
    field("to", period.to());
  }

  private void writeExtra(ExtraWindow window) throws IOException {
    writePeriod(new Period(window.from(), window.to()));
    optional("count", window.count());
  }

  private void writeColumn(Column column) throws IOException {
    field("id", column.id());
    field("count", column.count());
  }

  private void writeFamily(Family family) throws IOException {
    field("id", family.id());
    optional("column", family.column());
    optional("maxRunMinutes", family.maxRunMinutes());
  }

  private void writeMachine(Machine machine) throws IOException {
    field("id", machine.id());
    optional("mountedFamily", machine.mountedFamily());
    optional("mountedSince", machine.mountedSince());
    optional("lastFamily", machine.lastFamily());
    optionalRows("downtime", machine.downtime(), this::writePeriod);
  }

  private void writeChangeover(Changeover changeover) throws IOException {
    field("from", changeover.from());
    field("to", changeover.to());
    field("minutes", changeover.minutes());
  }

  private void writeMethod(Method method) throws IOException {
    field("id", method.id());
    optional("family", method.family());
    optional("setupMinutes", method.setupMinutes());
    optional("processingMinutes", method.processingMinutes());
    optional("machines", method.machines());
    optional("turnaroundDays", method.turnaroundDays());
  }

  private void writeTableWords(TableWords words) throws IOException {
    if (!words.equals(TableWords.NONE)) {
      json.writeObjectFieldStart("testsTable");
      optional("headers", words.headers().isEmpty() ? null : words.headers());
      optional("skipStatuses", words.skipStatuses().isEmpty() ? null : words.skipStatuses());
      json.writeEndObject();
    }
  }

  private void writeJob(Job job) throws IOException {
    field("id", job.id());
    optional("release", job.release());
    optional("due", job.due());
    optional("deadline", job.deadline());
    if (job.weight() != 1) {
      field("weight", job.weight());
    }
    rows("operations", job.operations(), this::writeOperation);
  }

  private void writeOperation(Operation operation) throws IOException {
    field("id", operation.id());
    optional("method", operation.method());
    optional("family", operation.family());
    optional("setupMinutes", operation.setupMinutes());
    optional("processingMinutes", operation.processingMinutes());
    optional("machines", operation.machines());
    Pin pin = operation.pin();
    if (pin != null) {
      json.writeObjectFieldStart("pin");
      field("machine", pin.machine());
      optional("setupStart", pin.setupStart());
      field("start", pin.start());
      json.writeEndObject();
    }
  }
}
