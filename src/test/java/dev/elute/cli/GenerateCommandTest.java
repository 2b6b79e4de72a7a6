package dev.elute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.experiment.Generator;
import dev.elute.format.json.ProblemJson;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {

  @Test
  void everyOptionReachesTheGenerator() {
    CommandRun run =
        generate(
            "--jobs 9 --routings 3 --setup-share 75 --eligible 2 --machines 5 --columns 6 --seed 7");
    assertThat(run.status()).isZero();
    assertThat(ProblemJson.read(run.out().getBytes(UTF_8)))
        .isEqualTo(new Generator(9, 3, 75, 2, 5, 6).generate(7));
  }

  @Test
  void aLabOfFewMachinesNeedsNoEligibleOption() {
    assertThat(ProblemJson.read(generate("--machines 2").out().getBytes(UTF_8)).machines())
        .hasSize(2);
  }

  @Test
  void aBadValueIsRefusedByItsOption() {
    CommandRun run = generate("--setup-share 100");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--setup-share: must be from 0 to 99, not 100");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFormatThatCannotHoldAProblemIsRefused(@TempDir Path folder) {
    CommandRun run = CommandRun.of("generate", "-o", folder.resolve("problem.csv"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(".json or .xlsx");
    assertThat(folder).isEmptyDirectory();
  }

  private static CommandRun generate(String options) {
    return CommandRun.of((Object[]) ("generate " + options).split(" ", -1));
  }
}
