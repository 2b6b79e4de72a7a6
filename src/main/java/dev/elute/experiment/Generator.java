package dev.elute.experiment;

import dev.elute.problem.Column;
import dev.elute.problem.Family;
import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Job;
import dev.elute.problem.Machine;
import dev.elute.problem.Operators;
import dev.elute.problem.Problem;
import dev.elute.problem.TableWords;
import dev.elute.problem.WeeklyWindow;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Made-up problems after section 5.1 of the paper. A routing is a list of one to three tests; every
 * job follows one routing, with that routing's families, durations and eligible machines.
 *
 * @param setupShare the percentage of an operation's total duration that is setup
 * @param eligible the mean number of machines that can do an operation
 * @param columns how many column types the lab has, one for each family
 */
public record Generator(
    int jobs, int routings, int setupShare, int eligible, int machines, int columns) {

  public static final int PAPER_MACHINES = 10;
  public static final int PAPER_COLUMNS = 20;

  private static final int MAX_JOBS = 10_000;
  private static final int MAX_RESOURCES = 1_000;
  private static final int DAY_MINUTES = 24 * 60;
  private static final Instant MONDAY_MORNING = Instant.parse("2027-01-04T08:00:00Z");

  public Generator {
    List<Fault> faults = new ArrayList<>();
    requireRange(faults, "jobs", jobs, 0, MAX_JOBS);
    requireRange(faults, "routings", routings, 1, MAX_JOBS);
    requireRange(faults, "setup-share", setupShare, 0, 99);
    requireRange(faults, "machines", machines, 1, MAX_RESOURCES);
    requireRange(faults, "eligible", eligible, 1, Math.max(1, machines));
    requireRange(faults, "columns", columns, 1, MAX_RESOURCES);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  /** In the paper's lab of 10 machines and 20 column types. */
  public Generator(int jobs, int routings, int setupShare, int eligible) {
    this(jobs, routings, setupShare, eligible, PAPER_MACHINES, PAPER_COLUMNS);
  }

  /** The same seed gives the same problem on every JVM. */
  public Problem generate(long seed) {
    // Random's algorithms are fixed by its specification, but it needs close seeds scattered.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<String> machineIds = ids("HPLC-", machines);
    List<String> familyIds = ids("F", columns);
    List<String> columnIds = ids("C", columns);
    List<Routing> allRoutings = new ArrayList<>();
    for (int index = 0; index < routings; index++) {
      allRoutings.add(Routing.draw(random, familyIds, machineIds, setupShare, eligible));
    }
    List<Job> allJobs = new ArrayList<>();
    for (String id : ids("J", jobs)) {
      allJobs.add(drawJob(random, id, allRoutings.get(random.nextInt(routings))));
    }
    return new Problem(
        name(seed),
        ZoneId.of("UTC"),
        MONDAY_MORNING,
        officeHours(),
        columnsByUse(columnIds, familyIds, allJobs),
        IntStream.range(0, columns)
            .mapToObj(index -> new Family(familyIds.get(index), columnIds.get(index), null))
            .toList(),
        machineIds.stream().map(Machine::new).toList(),
        List.of(),
        List.of(),
        Map.of(),
        TableWords.NONE,
        allJobs);
  }

  /** The name of the problem of this seed, which spells out how to make it again. */
  String name(long seed) {
    boolean paperLab = machines == PAPER_MACHINES && columns == PAPER_COLUMNS;
    String lab = paperLab ? "" : "-m" + machines + "-c" + columns;
    return "j" + jobs + "-r" + routings + "-s" + setupShare + "-e" + eligible + lab + "-" + seed;
  }

  private static Job drawJob(Random random, String id, Routing routing) {
    long releaseMinute = random.nextInt(13 * DAY_MINUTES + 1) - 8L * DAY_MINUTES;
    long leadMinutes = Math.round((10 + random.nextGaussian()) * DAY_MINUTES);
    Instant release = MONDAY_MORNING.plus(Duration.ofMinutes(releaseMinute));
    Instant due = release.plus(Duration.ofMinutes(leadMinutes));
    return new Job(id, release, due, null, 1, routing.operationsOf(id));
  }

  /** The most used tenth of the types get three units, the next three tenths two, the rest one. */
  private List<Column> columnsByUse(
      List<String> columnIds, List<String> familyIds, List<Job> allJobs) {
    Map<String, Integer> uses = new HashMap<>();
    for (Job job : allJobs) {
      job.operations().forEach(operation -> uses.merge(operation.family(), 1, Integer::sum));
    }
    List<String> mostUsedFirst = new ArrayList<>(familyIds);
    mostUsedFirst.sort(Comparator.comparingInt(family -> -uses.getOrDefault(family, 0)));
    List<Column> result = new ArrayList<>();
    for (int index = 0; index < columns; index++) {
      int rank = mostUsedFirst.indexOf(familyIds.get(index));
      int count = rank < Math.round(0.1 * columns) ? 3 : rank < Math.round(0.4 * columns) ? 2 : 1;
      result.add(new Column(columnIds.get(index), count));
    }
    return result;
  }

  private static Operators officeHours() {
    List<DayOfWeek> weekdays = List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    WeeklyWindow window = new WeeklyWindow(weekdays, LocalTime.of(8, 0), LocalTime.of(18, 0), null);
    return new Operators(List.of(window), List.of(), List.of(), 0);
  }

  /** Padded with zeros, so that they sort as they count. */
  private static List<String> ids(String prefix, int count) {
    String pattern = "%s%0" + Math.max(2, String.valueOf(count).length()) + "d";
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> String.format(Locale.ROOT, pattern, prefix, number))
        .toList();
  }

  private static void requireRange(List<Fault> faults, String name, int value, int min, int max) {
    if (value < min || value > max) {
      faults.add(new Fault(name, "must be from " + min + " to " + max + ", not " + value));
    }
  }
}
