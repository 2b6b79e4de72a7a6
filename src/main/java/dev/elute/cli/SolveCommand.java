package dev.elute.cli;

import dev.elute.problem.Problem;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = {
      "Plans a lab's jobs.",
      "It searches for 10 seconds, or less where nothing is left to gain. Ctrl-C writes the best plan so far."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .json, .xlsx, .csv, .ics or .html file. Default: JSON on standard output.")
  private @Nullable Path outputFile;

  @Mixin private SolveFlags solveFlags;
  @Mixin private ProblemArguments problemArguments;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TESTS",
      description =
          "Pending tests as CSV, TSV or xlsx, which take the place of the problem's jobs.")
  private @Nullable Path tests;

  @Override
  public Integer call() {
    SolveOptions options = solveFlags.options();
    SearchRunner runner =
        new SearchRunner(spec, Output.to(spec, outputFile, problemArguments.inputs(tests)));
    Problem problem = problemArguments.read(spec, tests);
    return runner.finish(problem, runner.search(new Solve(problem, options), options));
  }
}
