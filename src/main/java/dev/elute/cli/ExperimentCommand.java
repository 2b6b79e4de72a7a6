package dev.elute.cli;

import dev.elute.experiment.Experiment;
import dev.elute.experiment.Study;
import dev.elute.problem.InvalidInputException;
import dev.elute.solver.SolveOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "experiment",
    description = {
      "Runs one of the paper's experiments, and writes results.csv and report.html.",
      "Stop it at any time: the same command goes on from where it stopped."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExperimentCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "rules|annealing", description = "Section 5.2 or 5.3.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path folder;

  @Option(names = "--quick", description = "One problem of each type instead of ten.")
  private boolean quick;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the problems. Default: 0.")
  private int seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many solves run at once. Default: one for each core.")
  private int threads = SolveOptions.defaults().threads();

  @Override
  public Integer call() throws InterruptedException {
    Experiment experiment = new Experiment(Study.named(name), quick, seed);
    PrintWriter err = spec.commandLine().getErr();
    Path report;
    try (ProgressBar bar =
        new ProgressBar(err, StandardStreams.isTerminal(err), System::nanoTime)) {
      report = experiment.run(folder, threads, bar);
    } catch (IOException unusable) {
      throw new InvalidInputException(folder.toString(), FileAccess.cause(unusable));
    }
    err.println("Wrote " + report + " and " + report.resolveSibling("results.csv"));
    return ExitStatus.DONE;
  }
}
