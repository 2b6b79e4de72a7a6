package dev.elute.testing;

import dev.elute.problem.Changeover;
import dev.elute.problem.Column;
import dev.elute.problem.Family;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Operation;
import dev.elute.problem.Operators;
import dev.elute.problem.Period;
import dev.elute.problem.Pin;
import dev.elute.problem.Problem;
import dev.elute.problem.TableWords;
import dev.elute.problem.WeeklyWindow;
import dev.elute.schedule.Assignment;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds tiny problems for tests. Times are minutes from {@link #START}, and may be negative.
 * Operators are always in unless told otherwise, and a family that was not declared has no limits.
 *
 * <pre>{@code
 * new TinyLab().machines("M1").job("A").due(120).test("A1", "acid", 60, 30).build()
 * }</pre>
 */
public final class TinyLab {
  /** A Monday at 08:00, UTC. */
  public static final Instant START = Instant.parse("2027-01-04T08:00:00Z");

  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Family> families = new LinkedHashMap<>();
  private final Map<String, Machine> machines = new LinkedHashMap<>();
  private final List<Changeover> changeovers = new ArrayList<>();
  private final List<Job> jobs = new ArrayList<>();
  private Operators operators = Operators.ALWAYS_IN;

  public static Instant at(long minute) {
    return START.plusSeconds(60 * minute);
  }

  /** An assignment in minutes from {@link #START}; a null {@code setupStart} continues a run. */
  public static Assignment assignment(
      String operation, String machine, @Nullable Integer setupStart, int start, int end) {
    return new Assignment(
        operation, machine, setupStart == null ? null : at(setupStart), at(start), at(end));
  }

  /** Monday to Friday, 08:00 to 18:00; a null count is unlimited. */
  public TinyLab officeHours(@Nullable Integer count, int launchMinutes) {
    List<DayOfWeek> weekdays = List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    WeeklyWindow hours = new WeeklyWindow(weekdays, LocalTime.of(8, 0), LocalTime.of(18, 0), count);
    operators = new Operators(List.of(hours), List.of(), List.of(), launchMinutes);
    return this;
  }

  public TinyLab column(String id, int count) {
    columns.add(new Column(id, count));
    return this;
  }

  public TinyLab family(String id, @Nullable String column, @Nullable Integer maxRunMinutes) {
    families.put(id, new Family(id, column, maxRunMinutes));
    return this;
  }

  public TinyLab changeover(String from, String to, int minutes) {
    changeovers.add(new Changeover(mention(from), mention(to), minutes));
    return this;
  }

  public TinyLab machines(String... ids) {
    for (String id : ids) {
      machine(id);
    }
    return this;
  }

  public TinyLab mounted(String machine, String family, int since) {
    machines.put(
        machine,
        new Machine(machine, mention(family), at(since), null, machine(machine).downtime()));
    return this;
  }

  public TinyLab lastFamily(String machine, String family) {
    machines.put(
        machine, new Machine(machine, null, null, mention(family), machine(machine).downtime()));
    return this;
  }

  public TinyLab down(String machine, int from, int to) {
    Machine old = machine(machine);
    List<Period> downtime = new ArrayList<>(old.downtime());
    downtime.add(new Period(at(from), at(to)));
    machines.put(
        machine,
        new Machine(machine, old.mountedFamily(), old.mountedSince(), old.lastFamily(), downtime));
    return this;
  }

  /** Starts a job, which the calls up to the next job describe. */
  public TinyLab job(String id) {
    jobs.add(new Job(id, null, null, null, 1, List.of()));
    return this;
  }

  public TinyLab release(int minute) {
    return changeJob(
        job ->
            new Job(
                job.id(), at(minute), job.due(), job.deadline(), job.weight(), job.operations()));
  }

  public TinyLab due(int minute) {
    return changeJob(
        job ->
            new Job(
                job.id(),
                job.release(),
                at(minute),
                job.deadline(),
                job.weight(),
                job.operations()));
  }

  public TinyLab deadline(int minute) {
    return changeJob(
        job ->
            new Job(
                job.id(), job.release(), job.due(), at(minute), job.weight(), job.operations()));
  }

  public TinyLab weight(int weight) {
    return changeJob(
        job ->
            new Job(job.id(), job.release(), job.due(), job.deadline(), weight, job.operations()));
  }

  /** Adds an operation to the last job; without {@code eligible}, every machine can run it. */
  public TinyLab test(
      String id, String family, int setupMinutes, int processingMinutes, String... eligible) {
    Operation operation =
        new Operation(
            id,
            null,
            mention(family),
            setupMinutes,
            processingMinutes,
            eligible.length == 0 ? null : List.of(eligible),
            null);
    return changeJob(
        job ->
            job.withOperations(
                Stream.concat(job.operations().stream(), Stream.of(operation)).toList()));
  }

  /** Pins the last operation; a null {@code setupStart} continues a run. */
  public TinyLab pin(String machine, @Nullable Integer setupStart, int start) {
    Pin pin = new Pin(machine, setupStart == null ? null : at(setupStart), at(start));
    return changeJob(
        job -> {
          List<Operation> operations = new ArrayList<>(job.operations());
          operations.add(operations.remove(operations.size() - 1).withPin(pin));
          return job.withOperations(operations);
        });
  }

  public Problem build() {
    return new Problem(
        null,
        ZoneId.of("UTC"),
        START,
        operators,
        columns,
        List.copyOf(families.values()),
        List.copyOf(machines.values()),
        changeovers,
        List.of(),
        Map.of(),
        TableWords.NONE,
        jobs);
  }

  private TinyLab changeJob(UnaryOperator<Job> change) {
    jobs.add(change.apply(jobs.remove(jobs.size() - 1)));
    return this;
  }

  private Machine machine(String id) {
    return machines.computeIfAbsent(id, Machine::new);
  }

  private String mention(String family) {
    families.putIfAbsent(family, new Family(family, null, null));
    return family;
  }
}
