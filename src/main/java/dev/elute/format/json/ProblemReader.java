package dev.elute.format.json;

import dev.elute.problem.Changeover;
import dev.elute.problem.Column;
import dev.elute.problem.Family;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Job;
import dev.elute.problem.Limits;
import dev.elute.problem.Machine;
import dev.elute.problem.Method;
import dev.elute.problem.Operation;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.TableWords;
import dev.elute.problem.Times;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a problem, with a stand-in for each wrong value so that validation can still follow. */
final class ProblemReader {
  private static final List<String> PROBLEM =
      List.of(
          "formatVersion",
          "name",
          "timeZone",
          "start",
          "operators",
          "columns",
          "families",
          "machines",
          "changeovers",
          "methods",
          "priorities",
          "testsTable",
          "jobs");
  private static final List<String> COLUMN = List.of("id", "count");
  private static final List<String> FAMILY = List.of("id", "column", "maxRunMinutes");
  private static final List<String> MACHINE =
      List.of("id", "mountedFamily", "mountedSince", "lastFamily", "downtime");
  private static final List<String> CHANGEOVER = List.of("from", "to", "minutes");
  private static final List<String> METHOD =
      List.of("id", "family", "setupMinutes", "processingMinutes", "machines", "turnaroundDays");
  private static final List<String> TESTS_TABLE = List.of("headers", "skipStatuses");
  private static final List<String> JOB =
      List.of("id", "release", "due", "deadline", "weight", "operations");
  private static final List<String> OPERATION =
      List.of("id", "method", "family", "setupMinutes", "processingMinutes", "machines", "pin");
  private static final List<String> PIN = List.of("machine", "setupStart", "start");
  private static final int MOST_WORDS = 1_000;

  private final ZoneId zone;
  private int operationCount;

  private ProblemReader(ZoneId zone) {
    this.zone = zone;
  }

  static Problem read(Field root) {
    root.get("formatVersion").checkFormatVersion();
    root.object(PROBLEM);
    return new ProblemReader(zone(root.get("timeZone"))).problem(root);
  }

  private static ZoneId zone(Field field) {
    try {
      return Times.parseZone(field.requiredText(), "");
    } catch (InvalidInputException unknown) {
      field.fault(unknown.faults().get(0).message());
      return ZoneOffset.UTC;
    }
  }

  private Problem problem(Field root) {
    return new Problem(
        root.get("name").text(),
        zone,
        root.get("start").requiredTime(zone),
        CalendarReader.operators(root.get("operators"), zone),
        columns(root.get("columns")),
        families(root.get("families").required()),
        machines(root.get("machines").required()),
        changeovers(root.get("changeovers")),
        methods(root.get("methods")),
        priorities(root.get("priorities")),
        tableWords(root.get("testsTable").object(TESTS_TABLE)),
        jobs(root.get("jobs").required()));
  }

  private static List<Column> columns(Field list) {
    List<Column> columns = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_COLUMNS)) {
      columns.add(new Column(id(item, COLUMN), item.get("count").required().integer(1)));
    }
    return columns;
  }

  private static List<Family> families(Field list) {
    List<Family> families = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_FAMILIES)) {
      families.add(
          new Family(
              id(item, FAMILY), item.get("column").text(), item.get("maxRunMinutes").integer()));
    }
    return families;
  }

  private List<Machine> machines(Field list) {
    List<Machine> machines = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_MACHINES)) {
      machines.add(
          new Machine(
              id(item, MACHINE),
              item.get("mountedFamily").text(),
              item.get("mountedSince").time(zone),
              item.get("lastFamily").text(),
              CalendarReader.periods(item.get("downtime"), zone)));
    }
    return machines;
  }

  private static List<Changeover> changeovers(Field list) {
    List<Changeover> changeovers = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_CHANGEOVERS)) {
      item.object(CHANGEOVER);
      changeovers.add(
          new Changeover(
              item.get("from").requiredText(),
              item.get("to").requiredText(),
              item.get("minutes").required().integer(0)));
    }
    return changeovers;
  }

  private static List<Method> methods(Field list) {
    List<Method> methods = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_METHODS)) {
      methods.add(
          new Method(
              id(item, METHOD),
              item.get("family").text(),
              item.get("setupMinutes").integer(),
              item.get("processingMinutes").integer(),
              item.get("machines").texts(Limits.MAX_MACHINES),
              item.get("turnaroundDays").integer()));
    }
    return methods;
  }

  private static Map<String, Integer> priorities(Field object) {
    Map<String, Integer> priorities = new LinkedHashMap<>();
    for (Map.Entry<String, Field> priority : object.fields().entrySet()) {
      priorities.put(priority.getKey(), priority.getValue().integer(1));
    }
    return priorities;
  }

  private static TableWords tableWords(Field object) {
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (Map.Entry<String, Field> meaning : object.get("headers").fields().entrySet()) {
      headers.put(meaning.getKey(), words(meaning.getValue()));
    }
    return new TableWords(headers, words(object.get("skipStatuses")));
  }

  private static List<String> words(Field list) {
    return Objects.requireNonNullElse(list.texts(MOST_WORDS), List.of());
  }

  private List<Job> jobs(Field list) {
    List<Job> jobs = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_OPERATIONS)) {
      jobs.add(
          new Job(
              id(item, JOB),
              item.get("release").time(zone),
              item.get("due").time(zone),
              item.get("deadline").time(zone),
              item.get("weight").integer(1),
              operations(item.get("operations").required())));
      if (operationCount > Limits.MAX_OPERATIONS) {
        list.fault("there are more operations than the limit of " + Limits.MAX_OPERATIONS);
        break;
      }
    }
    return jobs;
  }

  private List<Operation> operations(Field list) {
    List<Operation> operations = new ArrayList<>();
    for (Field item : list.items(Limits.MAX_OPERATIONS)) {
      operations.add(
          new Operation(
              id(item, OPERATION),
              item.get("method").text(),
              item.get("family").text(),
              item.get("setupMinutes").integer(),
              item.get("processingMinutes").integer(),
              item.get("machines").texts(Limits.MAX_MACHINES),
              pin(item.get("pin"))));
    }
    operationCount += operations.size();
    return operations;
  }

  private @Nullable Pin pin(Field object) {
    if (!object.isPresent()) {
      return null;
    }
    object.object(PIN);
    return new Pin(
        object.get("machine").requiredText(),
        object.get("setupStart").time(zone),
        object.get("start").requiredTime(zone));
  }

  /** Checks the item's fields, which has to precede reading any of them, and gives its id. */
  private static String id(Field item, List<String> fields) {
    return item.object(fields).get("id").requiredText();
  }
}
