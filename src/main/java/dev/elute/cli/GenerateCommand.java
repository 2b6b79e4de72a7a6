package dev.elute.cli;

import dev.elute.experiment.Generator;
import dev.elute.format.ProblemFiles;
import dev.elute.format.json.ProblemJson;
import dev.elute.problem.Fault;
import dev.elute.problem.InvalidInputException;
import dev.elute.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Makes up a problem as in the paper's section 5.1.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GenerateCommand implements Callable<Integer> {
  private static final int USUAL_ELIGIBLE = 4;

  @Spec private CommandSpec spec;

  @Option(names = "--jobs", paramLabel = "N", description = "Default: 70, the paper's normal load.")
  private int jobs = 70;

  @Option(
      names = "--routings",
      paramLabel = "N",
      description = "How many different lists of tests the jobs have. Default: 10.")
  private int routings = 10;

  @Option(
      names = "--setup-share",
      paramLabel = "PERCENT",
      description = "Of an operation's total duration. Default: 50.")
  private int setupShare = 50;

  @Option(
      names = "--eligible",
      paramLabel = "N",
      description = "The mean number of machines that can do a test. Default: 4.")
  private @Nullable Integer eligible;

  @Option(names = "--machines", paramLabel = "N", description = "Default: 10.")
  private int machines = Generator.PAPER_MACHINES;

  @Option(names = "--columns", paramLabel = "N", description = "Types of column. Default: 20.")
  private int columns = Generator.PAPER_COLUMNS;

  @Option(names = "--seed", paramLabel = "N", description = "Of the random choices. Default: 0.")
  private long seed;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .json or .xlsx file. Default: JSON on standard output.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    Generator generator = generator();
    Output output = Output.to(spec, file, List.of());
    output.write(bytes(generator.generate(seed), output));
    return ExitStatus.DONE;
  }

  private byte[] bytes(Problem problem, Output output) {
    return switch (output.format()) {
      case JSON -> ProblemJson.write(problem);
      case XLSX -> ProblemFiles.workbook(problem);
      default ->
          throw new InvalidInputException(
              String.valueOf(file), "a problem is written as .json or .xlsx");
    };
  }

  private Generator generator() {
    int meanEligible =
        eligible != null ? eligible : Math.max(1, Math.min(USUAL_ELIGIBLE, machines));
    try {
      return new Generator(jobs, routings, setupShare, meanEligible, machines, columns);
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(
          invalid.faults().stream()
              .map(fault -> new Fault("--" + fault.place(), fault.message()))
              .toList());
    }
  }
}
