package dev.elute.timing;

import static dev.elute.timing.Minutes.NEVER;

import dev.elute.problem.Changeover;
import dev.elute.problem.Family;
import dev.elute.problem.Job;
import dev.elute.problem.Problem;
import dev.elute.problem.Task;
import dev.elute.schedule.Assignment;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A valid problem as arrays, which nobody writes to. Operations are numbered as in {@link
 * Problem#tasks()}, and jobs, machines, families and columns as in their lists.
 */
public final class Lab {

  /** Stands for no family, column, machine or operation. */
  public static final int NONE = -1;

  public final Problem problem;
  public final List<Task> tasks;
  public final Minutes minutes;
  public final OperatorCalendar calendar;
  public final int launchMinutes;

  public final int operationCount;
  public final int[] jobOf;
  public final int[] familyOf;
  public final int[] setupMinutes;
  public final int[] processingMinutes;

  /** By operation: its job's release, or 0 where that is earlier. */
  public final int[] release;

  /** By operation: its machines in ascending order. */
  public final int[][] eligible;

  public final int jobCount;

  /** A job's operations run from its entry here up to the next job's. */
  public final int[] firstOperation;

  /** By job; {@link Minutes#NEVER} where it has none. */
  public final int[] due;

  /** By job; {@link Minutes#HORIZON} where it has none. */
  public final int[] deadline;

  public final int[] weight;

  public final int familyCount;

  /** By family; {@link #NONE} where no column limits it. */
  public final int[] columnOf;

  /** By family; {@link Minutes#NEVER} where a run does not expire. */
  public final int[] maxRunMinutes;

  /** By column. */
  public final int[] columnUnits;

  public final int machineCount;
  public final Downtime[] downtime;

  /** By operation: its place when all are sorted by deadline or due date, whichever is earlier. */
  public final int[] urgencyRank;

  public final Pins pins;

  /** The plan that a replan stays close to; empty otherwise. */
  public final FormerPlan former;

  private final Map<String, Integer> operationIndex = new HashMap<>();
  private final Map<String, Integer> machineIndex = new HashMap<>();
  private final Map<String, Integer> familyIndex = new HashMap<>();
  private final boolean[][] mayRunOn;

  /** By the family that ran last, plus one: the minutes for each next family, or an empty row. */
  private final int[][] changeover;

  /**
   * A lab to be solved afresh.
   *
   * @throws InvalidInputException where pins contradict each other or a rule
   */
  public static Lab of(Problem problem) {
    return new Lab(problem, List.of(), false);
  }

  /**
   * A lab to be solved from an earlier plan, which shows what leads up to each pin.
   *
   * @param keepClose whether moving an operation from its earlier place has a cost
   */
  public static Lab of(Problem problem, List<Assignment> earlier, boolean keepClose) {
    return new Lab(problem, earlier, keepClose);
  }

  private Lab(Problem problem, List<Assignment> earlier, boolean keepClose) {
    this.problem = problem;
    tasks = problem.tasks();
    minutes = new Minutes(problem.start());
    calendar = new OperatorCalendar(problem, minutes);
    launchMinutes = problem.operators().launchMinutes();

    machineCount = problem.machines().size();
    downtime = new Downtime[machineCount];
    for (int machine = 0; machine < machineCount; machine++) {
      machineIndex.put(problem.machines().get(machine).id(), machine);
      downtime[machine] = new Downtime(problem.machines().get(machine).downtime(), minutes);
    }

    familyCount = problem.families().size();
    columnUnits = new int[problem.columns().size()];
    columnOf = new int[familyCount];
    maxRunMinutes = new int[familyCount];
    changeover = new int[familyCount + 1][];
    readFamilies();

    jobCount = problem.jobs().size();
    firstOperation = new int[jobCount + 1];
    due = new int[jobCount];
    deadline = new int[jobCount];
    weight = new int[jobCount];
    operationCount = tasks.size();
    jobOf = new int[operationCount];
    release = new int[operationCount];
    readJobs();

    familyOf = new int[operationCount];
    setupMinutes = new int[operationCount];
    processingMinutes = new int[operationCount];
    eligible = new int[operationCount][];
    mayRunOn = new boolean[operationCount][];
    readOperations();
    urgencyRank = rankByUrgency();

    former = new FormerPlan(this, keepClose ? earlier : List.of());
    pins = PinResolver.resolve(this, new FormerPlan(this, earlier));
  }

  /** The minutes of an operation's setup on a machine that last ran that family, or none. */
  public int setupAfter(int lastFamily, int operation) {
    int[] row = changeover[lastFamily + 1];
    int listed = row.length == 0 ? NONE : row[familyOf[operation]];
    return listed == NONE ? setupMinutes[operation] : listed;
  }

  /** The last minute at which an operation may end in a run that was ready at {@code ready}. */
  public int expiry(int family, int ready) {
    return (int) Math.min(NEVER, (long) ready + maxRunMinutes[family]);
  }

  /**
   * Whether a family's runs can have to wait for a column, as there is not one for every machine.
   */
  public boolean hasScarceColumn(int family) {
    return columnOf[family] != NONE && columnUnits[columnOf[family]] < machineCount;
  }

  public boolean isEligible(int operation, int machine) {
    return mayRunOn[operation][machine];
  }

  /** The number of an operation, or {@link #NONE} where the lab has no such id. */
  public int operationNamed(String id) {
    return operationIndex.getOrDefault(id, NONE);
  }

  public int machineNamed(String id) {
    return machineIndex.getOrDefault(id, NONE);
  }

  public int familyNamed(@Nullable String id) {
    return familyIndex.getOrDefault(id, NONE);
  }

  private void readFamilies() {
    Map<String, Integer> columnIndex = new HashMap<>();
    for (int column = 0; column < columnUnits.length; column++) {
      columnIndex.put(problem.columns().get(column).id(), column);
      columnUnits[column] = problem.columns().get(column).count();
    }
    for (int index = 0; index < familyCount; index++) {
      Family family = problem.families().get(index);
      familyIndex.put(family.id(), index);
      columnOf[index] = columnIndex.getOrDefault(family.column(), NONE);
      maxRunMinutes[index] = Objects.requireNonNullElse(family.maxRunMinutes(), NEVER);
    }
    Arrays.fill(changeover, new int[0]);
    for (Changeover listed : problem.changeovers()) {
      int row = familyNamed(listed.from()) + 1;
      if (changeover[row].length == 0) {
        changeover[row] = new int[familyCount];
        Arrays.fill(changeover[row], NONE);
      }
      changeover[row][familyNamed(listed.to())] = listed.minutes();
    }
  }

  private void readJobs() {
    for (int index = 0; index < jobCount; index++) {
      Job job = problem.jobs().get(index);
      Instant dueAt = job.due();
      Instant deadlineAt = job.deadline();
      due[index] = dueAt == null ? NEVER : minutes.of(dueAt);
      deadline[index] = deadlineAt == null ? Minutes.HORIZON : minutes.of(deadlineAt);
      weight[index] = job.weight();
      int first = firstOperation[index];
      firstOperation[index + 1] = first + job.operations().size();
      Arrays.fill(jobOf, first, firstOperation[index + 1], index);
      Arrays.fill(
          release, first, firstOperation[index + 1], minutes.of(problem.earliestBegin(job)));
    }
  }

  private void readOperations() {
    // Operations with the same machines share their rows, which keeps memory linear.
    Map<List<String>, Integer> firstWithMachines = new HashMap<>();
    for (int operation = 0; operation < operationCount; operation++) {
      Task task = tasks.get(operation);
      operationIndex.put(task.id(), operation);
      familyOf[operation] = familyNamed(task.family());
      setupMinutes[operation] = task.setupMinutes();
      processingMinutes[operation] = task.processingMinutes();
      Integer twin = firstWithMachines.putIfAbsent(task.machines(), operation);
      if (twin != null) {
        eligible[operation] = eligible[twin];
        mayRunOn[operation] = mayRunOn[twin];
        continue;
      }
      mayRunOn[operation] = new boolean[machineCount];
      for (String machine : task.machines()) {
        mayRunOn[operation][machineNamed(machine)] = true;
      }
      int[] machines = new int[machineCount];
      int count = 0;
      for (int machine = 0; machine < machineCount; machine++) {
        if (mayRunOn[operation][machine]) {
          machines[count++] = machine;
        }
      }
      eligible[operation] = Arrays.copyOf(machines, count);
    }
  }

  private int[] rankByUrgency() {
    long[] order = new long[operationCount];
    for (int operation = 0; operation < operationCount; operation++) {
      int job = jobOf[operation];
      order[operation] = (long) Math.min(due[job], deadline[job]) << 32 | operation;
    }
    Arrays.sort(order);
    int[] rank = new int[operationCount];
    for (int place = 0; place < operationCount; place++) {
      rank[(int) order[place]] = place;
    }
    return rank;
  }
}
