package dev.elute.cli;

import dev.elute.format.DateOrder;
import dev.elute.format.ImportOptions;
import dev.elute.format.ImportReport;
import dev.elute.format.Imported;
import dev.elute.format.ProblemFiles;
import dev.elute.problem.Names;
import dev.elute.problem.Problem;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's first argument, the problem, and the options that say how to read its tables. */
final class ProblemArguments {
  private static final int SKIPPED_ROWS_SHOWN = 10;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The lab and its jobs, as JSON or a workbook.")
  private Path problem = Path.of("");

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read 08/01/2027, where a table's own dates do not settle it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--header",
      paramLabel = "MEANING=HEADER",
      description = "Names a column of the tests table, as in sample=Lot. Repeatable.")
  private Map<String, String> headers = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of a tests table in text, as in windows-1250. Default: detected.")
  private @Nullable String encoding;

  /** The problem's file and the others that are not null: what an output must not overwrite. */
  List<Path> inputs(@Nullable Path... others) {
    List<Path> inputs = new ArrayList<>();
    inputs.add(problem);
    for (Path other : others) {
      if (other != null) {
        inputs.add(other);
      }
    }
    return inputs;
  }

  /**
   * The valid problem, with the jobs of the tests table if there is one. Prints the import's
   * report.
   */
  Problem read(CommandSpec command, @Nullable Path tests) {
    ImportOptions options =
        new ImportOptions(dateOrder == null ? null : DateOrder.named(dateOrder), headers, encoding);
    Imported imported =
        ProblemFiles.read(
            FileAccess.read(problem), tests == null ? null : FileAccess.read(tests), options);
    ImportReport report = imported.report();
    if (report != null) {
      print(command.commandLine().getErr(), tests == null ? problem : tests, report);
    }
    return imported.problem();
  }

  private static void print(PrintWriter err, Path table, ImportReport report) {
    err.println(table + ": " + report.summary());
    List<ImportReport.SkippedRow> skipped = report.skipped();
    for (ImportReport.SkippedRow row :
        skipped.subList(0, Math.min(SKIPPED_ROWS_SHOWN, skipped.size()))) {
      err.println("  row " + row.row() + " skipped: " + Names.printable(row.reason()));
    }
    if (skipped.size() > SKIPPED_ROWS_SHOWN) {
      err.println("  and " + (skipped.size() - SKIPPED_ROWS_SHOWN) + " more skipped");
    }
    for (String note : report.notes()) {
      err.println("  " + Names.printable(note));
    }
  }
}
