package dev.elute.cli;

import dev.elute.format.ExportFormat;
import dev.elute.format.ProblemFiles;
import dev.elute.format.json.Json;
import dev.elute.format.json.ProblemJson;
import dev.elute.insight.replan.PlanChanges;
import dev.elute.insight.replan.Replan;
import dev.elute.insight.replan.ReplanReport;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import dev.elute.problem.Times;
import dev.elute.schedule.Schedule;
import dev.elute.solver.SolveOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replan",
    description = {
      "Keeps what has begun and plans the rest again.",
      "PROBLEM has the news: new or cancelled samples, downtime, a test that ran long. An operation moves only for a gain."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReplanCommand implements Callable<Integer> {
  /** The file of --changes-out. */
  record ChangesFile(ReplanReport replan, PlanChanges changes) {}

  @Spec private CommandSpec spec;

  @Option(
      names = "--now",
      required = true,
      paramLabel = "TIME",
      description = "As in 2027-01-13T08:00, in the lab's time zone unless it has an offset.")
  private String now;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .json, .xlsx, .csv, .ics or .html file. Default: JSON on standard output.")
  private @Nullable Path outputFile;

  @Option(
      names = "--problem-out",
      paramLabel = "FILE",
      description =
          "The problem with its new start and pins, as .json or .xlsx. Check the new schedule against it, and replan from it next time.")
  private @Nullable Path problemFile;

  @Option(
      names = "--changes-out",
      paramLabel = "FILE",
      description = "Everything that changed, as .json.")
  private @Nullable Path changesFile;

  @Option(names = "--drop-finished", description = "Leaves out the jobs that have ended.")
  private boolean dropFinished;

  @Option(
      names = "--tests",
      paramLabel = "FILE",
      description =
          "Pending tests as CSV, TSV or xlsx, which take the place of the problem's jobs.")
  private @Nullable Path tests;

  @Mixin private SolveFlags solveFlags;
  @Mixin private ProblemArguments problemArguments;

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description = "The plan followed so far, as JSON.")
  private Path scheduleFile;

  @Override
  public Integer call() {
    SolveOptions options = solveFlags.options();
    List<Path> inputs = problemArguments.inputs(scheduleFile, tests);
    requireSeparateOutputs();
    SearchRunner runner = new SearchRunner(spec, Output.to(spec, outputFile, inputs));
    Output problemOutput =
        extraOutput(
            problemFile,
            inputs,
            Set.of(ExportFormat.JSON, ExportFormat.XLSX),
            "a problem is written as .json or .xlsx");
    Output changesOutput =
        extraOutput(changesFile, inputs, Set.of(ExportFormat.JSON), "changes are written as .json");

    Problem changed = problemArguments.read(spec, tests);
    Schedule old = FileAccess.readSchedule(changed, scheduleFile);
    Replan replan =
        Replan.prepare(changed, old, Times.parse(now, changed.timeZone(), "--now"), dropFinished);
    Problem problem = replan.problem();
    Schedule schedule = runner.search(replan.solve(options), options);
    PlanChanges changes = PlanChanges.between(changed, old, problem, schedule);

    if (problemOutput != null) {
      problemOutput.write(
          problemOutput.format() == ExportFormat.XLSX
              ? ProblemFiles.workbook(problem)
              : ProblemJson.write(problem));
    }
    if (changesOutput != null) {
      changesOutput.write(
          Json.write(new ChangesFile(replan.report(), changes), problem.timeZone()));
    }
    new ReplanSummary(spec.commandLine().getErr(), problem).print(replan.report(), changes);
    return runner.finish(problem, schedule);
  }

  private @Nullable Output extraOutput(
      @Nullable Path file, List<Path> inputs, Set<ExportFormat> formats, String otherwise) {
    if (file == null) {
      return null;
    }
    Output output = Output.to(spec, file, inputs);
    try {
      if (formats.contains(output.format())) {
        return output;
      }
    } catch (InvalidInputException unknownExtension) {
      // Its message lists the formats of a schedule, which would mislead here.
    }
    throw new InvalidInputException(file.toString(), otherwise);
  }

  private void requireSeparateOutputs() {
    Set<Path> taken = new HashSet<>();
    for (Path file :
        Arrays.asList(outputFile == null ? Path.of("-") : outputFile, problemFile, changesFile)) {
      if (file != null && !taken.add(file.toAbsolutePath().normalize())) {
        throw new InvalidInputException(
            file.toString(), "two outputs would go here; give each its own file");
      }
    }
  }
}
