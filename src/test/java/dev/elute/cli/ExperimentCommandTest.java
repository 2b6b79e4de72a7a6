package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
  @TempDir Path folder;

  @Test
  void theQuickRulesExperimentWritesItsRowsAndReport() throws IOException {
    CommandRun run = CommandRun.of("experiment", "rules", "--quick", "-o", folder.resolve("new"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("416 of 416 solves", "report.html");
    assertThat(Files.readAllLines(folder.resolve("new/results.csv"))).hasSize(417);
    assertThat(folder.resolve("new/report.html")).content().contains("Table 5");
  }

  @Test
  void anUnknownExperimentIsRefusedWithTheNames() {
    CommandRun run = CommandRun.of("experiment", "tabu", "-o", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("rules or annealing");
  }

  @Test
  void aFileIsRefusedAsTheFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
    CommandRun run = CommandRun.of("experiment", "rules", "-o", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is a file, not a folder");
    assertThat(file).hasContent("mine");
  }

  @Test
  void noThreadsIsRefusedBeforeAnythingIsWritten() {
    CommandRun run = CommandRun.of("experiment", "rules", "--threads", "0", "-o", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
